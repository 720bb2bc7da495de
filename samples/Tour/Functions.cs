using Refine;

namespace Tour;

/// <summary>Refinements pass through lambdas and generic code.</summary>
public static class Shares
{
    public static IEnumerable<int> PerGuest(int cake, IEnumerable<int> parties) =>
        parties.Where(guests => guests > 0).Select(guests => Split(cake, guests));

    public static int Split(int cake, [Positive] int guests) => cake / guests;

    [return: Refine("v >= start")]
    public static int Twice([Ensures("x => v >= x")] Func<int, int> step, int start) => step(step(start));

    [return: NonNegative]
    public static int Grown() => Twice(x => Math.Max(x, x / 2 + 10), 0);
}
