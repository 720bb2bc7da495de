// Functions that a recursion builds and passes on get an inferred type, and their faults are still seen.
using Refine;

namespace Cases.Assertions.ChangingFunctions;

[Verify, AssumeNoOverflow]
public static class Continuations
{
    public static int Share([NonNegative] int n) => Count(n, total => 100 / (total + 1));

    public static int ShareOfNothing([NonNegative] int n) => Count(n, total => 100 / total); //~ REF004

    public static int ShareOfThree([NonNegative] int n) => Count(n, total => 100 / (total - 3)); //~ REF004

    private static int Count(int n, Func<int, int> then) => n == 0 ? then(0) : Count(n - 1, total => then(total + 1));

    [return: NonNegative]
    public static int Grown(int n) => Adder(n)(0);

    [return: NonNegative]
    public static int Shrunk(int n) => Subtracter(n)(2); //~ REF002

    private static Func<int, int> Adder(int n)
    {
        if (n <= 0) return x => x;
        var rest = Adder(n - 1);
        return x => rest(x) + n;
    }

    private static Func<int, int> Subtracter(int n)
    {
        if (n <= 0) return x => x;
        var rest = Subtracter(n - 1);
        return x => rest(x) - 1;
    }

    public static Func<int, int> Leaked(int n) => Wrap(n, x => 100 / x); //~ REF004

    public static int Kept(int n) => Wrap(n, x => 100 / x)(1);

    private static Func<int, int> Wrap(int n, Func<int, int> inner) => n <= 0 ? inner : Wrap(n - 1, x => inner(x + 1));

    public static int Dropped(int n) => Drop(n, x => x);

    private static int Drop(int n, Func<int, int>? f) => f is null ? 100 / n : Drop(n, null); //~ REF004
}
