// A function applied n times adds n steps.
using System.Diagnostics;
using Refine;

namespace Cases.Assertions.RepeatSteps;

[Verify, AssumeNoOverflow]
public static class Successors
{
    public static void Counts([NonNegative] int n) => Debug.Assert(Repeat(x => x + 1, n, 0) == n);

    private static int Repeat(Func<int, int> f, int n, int seed) => n == 0 ? seed : f(Repeat(f, n - 1, seed));
}

[Verify, AssumeNoOverflow]
public static class OneShort
{
    public static void Counts([NonNegative] int n) => Debug.Assert(Repeat(x => x + 1, n, 0) > n); //~ REF007

    private static int Repeat(Func<int, int> f, int n, int seed) => n == 0 ? seed : f(Repeat(f, n - 1, seed));
}

[Verify, AssumeNoOverflow]
public static class Doubling
{
    public static void Grows([Positive] int n) => Debug.Assert(Twice(Twice(x => 2 * x))(n) > n);

    private static Func<int, int> Twice(Func<int, int> f) => x => f(f(x));
}

[Verify, AssumeNoOverflow]
public static class Negation
{
    public static void TwiceIsSame([NonNegative] int n) => Debug.Assert(Twice(Negate, () => n)() >= 0);

    private static Func<int> Negate(Func<int> x) => () => -x();

    private static Func<int> Twice(Func<Func<int>, Func<int>> f, Func<int> x) => f(f(x));
}
