// Loops written as functions take their invariant as a predicate parameter.
using Refine;

namespace Cases.Bounded.LoopCombinators;

public static class Loops
{
    [Predicate("inv(int i, S s)")]
    [return: Refine("inv(to, v)")]
    public static S For<S>(int from, [Refine("v >= from")] int to, [Refine("inv(from, v)")] S seed,
        [Requires("(i, s) => from <= i && i < to && inv(i, s)"), Ensures("(i, s) => inv(i + 1, v)")] Func<int, S, S> body)
    {
        S state = seed;
        for (int i = from; i < to; i++) state = body(i, state);
        return state;
    }

    [Predicate("inv(S s)"), Predicate("says(S s, bool go)")]
    [return: Refine("inv(v) && says(v, false)")]
    public static S While<S>([Refine("inv(v)")] S seed,
        [Requires("s => inv(s)"), Ensures("s => says(s, v)")] Func<S, bool> test,
        [Requires("s => inv(s) && says(s, true)"), Ensures("s => inv(v)")] Func<S, S> step)
    {
        while (test(seed)) seed = step(seed);
        return seed;
    }
}

[Verify]
public static class Clients
{
    [return: Refine("0 <= v && v <= items.Length")]
    public static int CountEven(int[] items) => Loops.For(0, items.Length, 0, (i, n) => items[i] % 2 == 0 ? n + 1 : n);

    [return: Refine("v == 2 * n")]
    public static long Twice([NonNegative] int n) => Loops.For(0, n, 0L, (_, s) => s + 2);

    [return: Refine("v == 2 * n")]
    public static long TwiceFromOne([Positive] int n) => Loops.For(1, n, 0L, (_, s) => s + 2); //~ REF001|REF002

    [return: Refine("v.Length == n")]
    public static string Stars([InRange(0, 1000)] int n) => Loops.For(0, n, "", (_, s) => s + "*");

    [return: IndexOf(nameof(items))]
    public static int ArgMax([NonEmpty] int[] items) => Loops.For(1, items.Length, 0, (i, best) => items[i] > items[best] ? i : best);

    [return: Refine("v.Even + v.Odd == items.Length")]
    public static (int Even, int Odd) Tally(int[] items) =>
        Loops.For(0, items.Length, (Even: 0, Odd: 0), (i, t) => items[i] % 2 == 0 ? (t.Even + 1, t.Odd) : (t.Even, t.Odd + 1));

    [return: Refine("0 <= v && v < d")]
    public static int Remainder([NonNegative] int n, [Positive] int d) => Loops.While(n, r => r >= d, r => r - d);

    [return: Refine("0 <= v && v < d")]
    public static int RemainderStoppingEarly([NonNegative] int n, [Positive] int d) => Loops.While(n, r => r > d, r => r - d); //~ REF001|REF002

    public static string TrimStart(string text) => text[Loops.While(0, i => i < text.Length && text[i] == ' ', i => i + 1)..];

    public static char FirstWord(string text) => text[Loops.While(0, i => i < text.Length && text[i] == ' ', i => i + 1)]; //~ REF003
}
