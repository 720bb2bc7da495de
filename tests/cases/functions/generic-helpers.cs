// Small generic helpers hand back what they were given, so facts pass through them.
using Refine;

namespace Cases.Functions.GenericHelpers;

public static class Kit
{
    public static R Pipe<T, R>(this T value, Func<T, R> f) => f(value);

    public static T Tap<T>(this T value, Action<T> look) { look(value); return value; }

    public static T Best<T>(T a, T b, Func<T, T, bool> better) => better(a, b) ? a : b;

    public static T Larger<T>(T a, T b) where T : IComparable<T> => a.CompareTo(b) >= 0 ? a : b;

    public static T Repeat<T>(T seed, int times, Func<T, T> step)
    {
        for (int i = 0; i < times; i++) seed = step(seed);
        return seed;
    }

    public static IEnumerable<T> Unfold<T>(T seed, Func<T, T> next)
    {
        while (true) { yield return seed; seed = next(seed); }
    }

    public static List<R> MapAll<T, R>(IEnumerable<T> items, Func<T, R> f)
    {
        var result = new List<R>();
        foreach (var item in items) result.Add(f(item));
        return result;
    }

    public static T? OrNothing<T>(bool take, T value) => take ? value : default;

    public static (B, A) Flip<A, B>((A, B) pair) => (pair.Item2, pair.Item1);

    public static T Attempt<T>(Func<T> action, T fallback)
    {
        try { return action(); }
        catch (IOException) { return fallback; }
    }
}

[Verify]
public static class Clients
{
    public static int Piped([Positive] int n) => n.Pipe(x => x / 2 + 1).Pipe(x => 100 / x);

    public static int PipedToZero([Positive] int n) => n.Pipe(x => x / 2).Pipe(x => 100 / x); //~ REF004

    [return: Positive]
    public static int Logged([Positive] int n) => n.Tap(x => Console.WriteLine(100 / x));

    public static char Pick(string text, [IndexOf(nameof(text))] int i, [IndexOf(nameof(text))] int j) => text[Kit.Best(i, j, (a, b) => text[a] < text[b])];

    [return: Positive]
    public static int Larger([Positive] int a, [Positive] int b) => Kit.Larger(a, b);

    [return: InRange(0, 6)]
    public static int Weekday([InRange(0, 6)] int day, int later) => Kit.Repeat(day, later, d => (d + 1) % 7);

    [return: InRange(0, 6)]
    public static int WeekdayBefore([InRange(0, 6)] int day, int earlier) => Kit.Repeat(day, earlier, d => (d - 1) % 7); //~ REF002

    public static string Cycle([NonEmpty] string[] names) => string.Concat(Kit.Unfold(0, i => (i + 1) % names.Length).Take(10).Select(i => names[i]));

    [return: Refine("v.All(n => n >= 0)")]
    public static List<int> Lengths(string[] words) => Kit.MapAll(words, w => w.Length);

    [return: Refine("v.All(n => n > 0)")]
    public static List<int> LengthsNonZero(string[] words) => Kit.MapAll(words, w => w.Length); //~ REF002

    public static int MadeUp(bool take) => 100 / Kit.OrNothing(take, 5); //~ REF004

    public static int Flipped([Positive] int a, int b) => 100 / Kit.Flip((a, b)).Item2;

    public static int FlippedWrong([Positive] int a, int b) => 100 / Kit.Flip((a, b)).Item1; //~ REF004

    [return: Positive]
    public static int Workers(string path) => Kit.Attempt(() => Math.Max(1, File.ReadAllText(path).Length), 4);

    [return: Positive]
    public static int WorkersOrNone(string path) => Kit.Attempt(() => Math.Max(1, File.ReadAllText(path).Length), 0); //~ REF002
}
