// A reflected function may not read what can change, or tell equal values apart.
using Refine;

namespace Cases.Proofs.ImpureMeasures;

public sealed record Point(int X, int Y);

public class Counter
{
    public int Count { get; set; }
}

public static class Measures
{
    private static int _calls;
    private static readonly int[] Table = [1, 2, 3];

    public static void Change() => Table[0]++;

    [Reflect] public static int Calls(int n) => n + _calls; //~ REF014

    [Reflect] public static int Bump(int n) => _calls = n; //~ REF014

    [Reflect] public static int FromTable(int n) => Table[0]; //~ REF014

    [Reflect] public static int Called(Func<int> f) => f(); //~ REF014

    [Reflect] public static int Cleared([NonEmpty] int[] a) => a[0] = 0; //~ REF014

    [Reflect] public static bool Same(Point a, Point b) => ReferenceEquals(a, b); //~{ REF014|REF002

    [Lemma, Requires("a == b"), Ensures("Same(a, b) == Same(a, a)")]
    public static void EqualIsSame(Point a, Point b) { } //~}

    [Reflect] public static int First([NonEmpty] List<int> xs) => xs[0];

    public static void AfterStore([NonEmpty] List<int> xs)
    {
        int before = First(xs);
        xs[0] = before ^ 1;
        Proof.Assert(First(xs) == before); //~ REF013
    }

    [Reflect] public static int Corner(int[][] rows) => rows.Length > 0 && rows[0].Length > 0 ? rows[0][0] : 0; //~{ REF013|REF014

    public static void AfterInnerStore(int[][] rows, [NonEmpty] int[] row)
    {
        int before = Corner(rows);
        row[0] ^= 1;
        Proof.Assert(Corner(rows) == before); //~}
    }

    [Reflect] public static int CountOf(Counter c) => c.Count; //~{ REF013|REF014

    public static void AfterSet(Counter c)
    {
        int before = CountOf(c);
        c.Count ^= 1;
        Proof.Assert(CountOf(c) == before); //~}
    }

    [Reflect] public static int At([Reflect] Func<int, int> f, int x) => f(x);

    public static int Captured()
    {
        int k = 0;
        return At(x => x + k++, 0); //~ REF014
    }

    [Reflect] public static int Wrapped(int n) => n + 1;

    [Lemma, Ensures("Wrapped(n) > n")]
    public static void WrappedGrows(int n) { } //~ REF002

    [Reflect] public static bool IsText<T>(int n) => typeof(T) == typeof(string); //~{ REF014|REF002

    [Lemma, Ensures("IsText<int>(n) == IsText<string>(n)")]
    public static void AnyType(int n) { } //~}
}
