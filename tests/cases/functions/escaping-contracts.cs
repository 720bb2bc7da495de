// A function with a precondition may not be handed to code that does not know it.
using Refine;

namespace Cases.Functions.EscapingContracts;

public delegate int Divider([NonZero] int by);

[Verify]
public static class Escapes
{
    public static int Hundredth([NonZero] int by) => 100 / by;

    public static Func<int, int> AsFunc(Divider d) => d.Invoke; //~ REF009|REF001|REF002

    public static Func<int, int> Returned([Requires("x => x != 0")] Func<int, int> f) => f; //~ REF001|REF002|REF009

    public static void Listed([Requires("x => x != 0")] Func<int, int> f, List<Func<int, int>> all) => all.Add(f); //~ REF001|REF002|REF009

    public static int[] Mapped([Requires("x => x != 0")] Func<int, int> f, int[] xs) => xs.Select(f).ToArray(); //~ REF001|REF002|REF009

    public static int[] MappedNonZero([Requires("x => x != 0")] Func<int, int> f, int[] xs) => xs.Where(x => x != 0).Select(f).ToArray();

    public static int ThroughObject([Requires("x => x != 0")] Func<int, int> f)
    {
        object boxed = f; //~{ REF001|REF002|REF009
        return ((Func<int, int>)boxed)(0); //~}
    }

    public static int ThroughTuple([Requires("x => x != 0")] Func<int, int> f)
    {
        var pair = (f, 0); //~{ REF001|REF002|REF009
        return pair.Item1(pair.Item2); //~}
    }

    public static int ThroughChoice([Requires("x => x != 0")] Func<int, int>? f) => (f ?? (x => x))(0); //~ REF001|REF002|REF009

    public static void ThroughOut([Requires("x => x != 0")] Func<int, int> f, out Func<int, int> g) => g = f; //~ REF001|REF002|REF009

    public static int ThroughIdentity([Requires("x => x != 0")] Func<int, int> f) => Same(f)(0); //~ REF001|REF002|REF009

    public static int ThroughIdentitySafely([Requires("x => x != 0")] Func<int, int> f) => Same(f)(1);

    private static T Same<T>(T x) => x;

    public static IEnumerable<Func<int, int>> Yielded() { yield return Hundredth; } //~ REF009

    public static int Moved([Positive] int limit, [Requires("x => x < limit")] Func<int, int> f)
    {
        limit = 100;
        return f(50); //~ REF001
    }

    [return: Ensures("x => v >= floor")]
    public static Func<int, int> AtLeast(int floor)
    {
        Func<int, int> f = x => Math.Max(x, floor); //~{ REF002|REF001
        floor = 0;
        return f; //~}
    }
}
