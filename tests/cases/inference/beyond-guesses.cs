using System.Diagnostics;
using Refine;

namespace Cases.Inference.BeyondGuesses;

[Verify]
public static class Steps
{
    public static void ThreeTimes([InRange(0, 1000)] int n)
    {
        int a = 0, b = 0;
        for (int i = 0; i < n; i++)
        {
            if (System.Environment.TickCount > i) { a += 1; b += 2; }
            else { a += 2; b += 1; }
        }
        Debug.Assert(a + b == 3 * n);
    }

    public static void Flips(int n)
    {
        int state = 1;
        for (int i = 0; i < n; i++) state = state == 1 ? 5 : state == 5 ? 9 : 1;
        Debug.Assert(state != 3 && state != 7);
    }
}
