// Functions that return one of their inputs keep any property that all the inputs have.
using Refine;

namespace Cases.Bounded.Choosers;

public static class Pick
{
    [Predicate("p(int x)")]
    [return: Refine("p(v)")]
    public static int Median([Refine("p(v)")] int a, [Refine("p(v)")] int b, [Refine("p(v)")] int c) => Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));

    [Predicate("p(int x)")]
    [return: Refine("p(v)")]
    public static int Mean([Refine("p(v)")] int a, [Refine("p(v)")] int b) => (int)(((long)a + b) / 2); //~ REF002

    [Predicate("p(int x)"), Bound("(int a, int x, int b) => Implies(p(a) && p(b) && a <= x && x <= b, p(x))")]
    [return: Refine("p(v)")]
    public static int Between([Refine("p(v)")] int a, [Refine("p(v) && a <= v")] int b) => (int)(((long)a + b) / 2);

    [Predicate("p(int x)")]
    [return: Refine("p(v)")]
    public static int Nearest([NonEmpty, Refine("v.All(x => p(x))")] int[] options, int target)
    {
        int best = options[0];
        foreach (int option in options)
            if (Math.Abs((long)option - target) < Math.Abs((long)best - target)) best = option;
        return best;
    }

    [Predicate("p(int x)")]
    [return: Refine("p(v)")]
    public static int Largest([Refine("v.All(x => p(x))")] int[] options)
    {
        int best = 0;
        foreach (int option in options) best = Math.Max(best, option);
        return best; //~ REF002
    }

    [Predicate("p(int x)")]
    public static void Order([Refine("p(v)")] ref int a, [Refine("p(v)")] ref int b) { if (a > b) (a, b) = (b, a); }

    [Predicate("p(string s)")]
    [return: Refine("p(v)")]
    public static string Setting([Refine("v.Values.All(s => p(s))")] Dictionary<string, string> table, string key, [Refine("p(v)")] string fallback) =>
        table.TryGetValue(key, out var found) ? found : fallback;

    [Predicate("p(int x)"), Bound("(int a, int b) => Implies(p(a) && p(b), p(a + b))")]
    [return: Refine("p(v)")]
    public static int Total([Refine("p(v)")] int start, [Refine("v.All(x => p(x))")] IEnumerable<int> items)
    {
        foreach (int item in items) start = checked(start + item);
        return start;
    }
}

[Verify]
public static class Clients
{
    public static char Pivot([NonEmpty] string s) => s[Pick.Median(0, s.Length / 2, s.Length - 1)];

    public static char PivotPastEnd([NonEmpty] string s) => s[Pick.Median(0, s.Length, s.Length)]; //~ REF001|REF003

    public static char Middle([NonEmpty] string s) => s[Pick.Between(0, s.Length - 1)];

    public static int Across() => 100 / Pick.Between(-1, 1); //~ REF001|REF004

    [return: Refine("v % 8 == 0 && v > 0")]
    public static int Size(int wanted) => Pick.Nearest([8, 16, 64], wanted);

    [return: Refine("v % 8 == 0")]
    public static int OddSize(int wanted) => Pick.Nearest([8, 12, 64], wanted); //~ REF001|REF002

    public static int Ratio([Positive] int a, [Positive] int b)
    {
        Pick.Order(ref a, ref b);
        return b / a;
    }

    public static char Initial([Refine("v.Values.All(s => s.Length > 0)")] Dictionary<string, string> names) => Pick.Setting(names, "me", "anon")[0];

    [return: Refine("v % 4 == 0")]
    public static int Aligned([Refine("v.All(x => x % 4 == 0)")] int[] sizes) => Pick.Total(16, sizes);

    [return: Refine("v <= 100")]
    public static int Capped([Refine("v.All(x => x <= 100)")] int[] sizes) => Pick.Total(0, sizes); //~ REF001|REF002
}
