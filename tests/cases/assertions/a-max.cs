using System.Diagnostics;
using Refine;

namespace Cases.Assertions.AMax;

[Verify]
public static class Maximum
{
    public static void AtLeastFirst([Positive] int n) => Debug.Assert(Max(n, 0, i => n - i, -1) >= n);

    private static int Max(int n, int i, Func<int, int> a, int best) => i >= n ? best : Max(n, i + 1, a, Math.Max(best, a(i)));
}
