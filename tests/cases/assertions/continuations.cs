// Results handed to continuations keep their relation to the argument.
using System.Diagnostics;
using Refine;

namespace Cases.Assertions.Continuations;

[Verify, AssumeNoOverflow]
public static class Sums
{
    public static void AtLeastArgument(int n) => Sum(n, total => Debug.Assert(total >= n));

    private static void Sum(int n, Action<int> next)
    {
        if (n <= 0) next(0);
        else Sum(n - 1, rest => next(rest + n));
    }
}

[Verify, AssumeNoOverflow]
public static class StrictSums
{
    public static void AboveArgument([Positive] int n) => Sum(n, total => Debug.Assert(total > n)); //~ REF007

    private static void Sum(int n, Action<int> next)
    {
        if (n <= 0) next(0);
        else Sum(n - 1, rest => next(rest + n));
    }
}

[Verify, AssumeNoOverflow]
public static class Fibonacci
{
    public static int Share(int n) => Fib(n, value => 100 / value);

    private static R Fib<R>(int n, Func<int, R> next) => n < 2 ? next(1) : Fib(n - 1, a => Fib(n - 2, b => next(a + b)));
}

[Verify]
public static class Searches
{
    public static int Found(int[] items, int key) => Find(items, key, 0, i => items[i], () => -1);

    private static int Find(int[] items, int key, int at, Func<int, int> found, Func<int> missing) =>
        at == items.Length ? missing() : items[at] == key ? found(at) : Find(items, key, at + 1, found, missing);
}
