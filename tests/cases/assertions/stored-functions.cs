// Functions that a recursion puts into a list are known again when they are taken out, and so are their faults.
using Refine;

namespace Cases.Assertions.StoredFunctions;

[Algebraic] public abstract record Steps<T>;
public sealed record Done<T> : Steps<T>;
public sealed record Step<T>(T First, Steps<T> Rest) : Steps<T>;

[Verify, AssumeNoOverflow]
public static class Stages
{
    [return: NonNegative]
    public static long Rising(int count) => Run(Adding(count), 0);

    [return: NonNegative]
    public static long Falling(int count) => Run(Subtracting(count), 0); //~ REF002

    [return: NonNegative]
    public static long Mixed(int count, Func<long, long> foreign) => Run(new Step<Func<long, long>>(foreign, Adding(count)), 0); //~ REF002

    [return: NonNegative]
    public static long Changed(int count) => Run(Reassigning(count), 0); //~ REF002

    public static long Shared(int count) => Run(Dividing(count), 100);

    public static long Inverted(int count) => Run(Inverting(count), 100);

    private static Steps<Func<long, long>> Adding(int n) => n <= 0 ? new Done<Func<long, long>>() : new Step<Func<long, long>>(x => x + n, Adding(n - 1));

    private static Steps<Func<long, long>> Subtracting(int n) => n <= 0 ? new Done<Func<long, long>>() : new Step<Func<long, long>>(x => x - n, Subtracting(n - 1));

    private static Steps<Func<long, long>> Dividing(int n) => n <= 0 ? new Done<Func<long, long>>() : new Step<Func<long, long>>(x => x / n, Dividing(n - 1));

    private static Steps<Func<long, long>> Inverting(int n) => n <= 0 ? new Done<Func<long, long>>() : new Step<Func<long, long>>(x => n / x, Inverting(n - 1)); //~ REF004

    private static Steps<Func<long, long>> Reassigning(int n)
    {
        if (n <= 0) return new Done<Func<long, long>>();
        var steps = new Step<Func<long, long>>(x => x + n, Reassigning(n - 1));
        n = -n;
        return steps;
    }

    private static long Run(Steps<Func<long, long>> steps, long value) => steps is Step<Func<long, long>>(var first, var rest) ? Run(rest, first(value)) : value;
}
