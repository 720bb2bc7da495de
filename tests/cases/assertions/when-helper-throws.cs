using System.Diagnostics;
using Refine;

namespace Cases.Assertions.WhenHelperThrows;

[Verify]
public static class Handlers
{
    public static void Run(int n)
    {
        try { Fact(n); }
        catch (ArgumentException) { Debug.Assert(n < 0); }
    }

    private static int Fact(int n) => n < 0 ? throw new ArgumentException("n") : n == 0 ? 1 : n * Fact(n - 1);
}
