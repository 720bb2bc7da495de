using System.Diagnostics;
using Refine;

namespace Cases.Assertions.RecursiveFunctionBuilder;

[Verify, AssumeNoOverflow]
public static class Powers
{
    public static void NeverBelow(int n, [NonNegative] int step, int start) => Debug.Assert(Power(Add(step), n)(start) >= start);

    private static Func<int, int> Add(int a) => b => a + b;

    private static Func<int, int> Power(Func<int, int> f, int n) => n <= 0 ? x => x : x => f(Power(f, n - 1)(x));
}
