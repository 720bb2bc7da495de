// Min, Max, Sum and their kin: when they need an element, and what they keep of the selected values.
using Refine;

namespace Cases.Library.LinqAggregates;

public sealed record Line([Positive] int Quantity, [NonNegative] int Cents, int Change);

[Verify]
public static class Extremes
{
    public static int Best([NonEmpty] List<int> items) => items.MaxBy(x => x % 10);
    public static int BestOfAny(List<int> items) => items.MaxBy(x => x % 10); //~ REF006

    public static string Rarest(Dictionary<string, int> counts) => counts.Count > 0 ? counts.MinBy(p => p.Value).Key : "";
    public static string RarestOfAny(Dictionary<string, int> counts) => counts.MinBy(p => p.Value).Key; //~ REF006

    public static DateTime? Latest(List<DateTime?> days) => days.Max();
    public static DateTime LatestOfAny(List<DateTime> days) => days.Max(); //~ REF006

    public static string? FirstName(List<int> ids) => ids.Min(id => id.ToString());
    public static char FirstLetter(List<int> ids) => ids.Min(id => (char)id); //~ REF006

    public static string? Longest(List<string> items) => items.MaxBy(x => x.Length);
    public static T? TopObject<T>(List<T> items) where T : class => items.Max();
    public static T? Top<T>(List<T> items) => items.Max(); //~ REF006
}

[Verify]
public static class Selected
{
    [return: NonNegative]
    public static int Total(Line[] lines) => lines.Sum(l => l.Cents);

    [return: NonNegative]
    public static int TotalChange(Line[] lines) => lines.Sum(l => l.Change); //~ REF002

    [return: Positive]
    public static int Units(Line[] lines) => lines.Sum(l => l.Quantity); //~ REF002

    [return: Positive]
    public static int Smallest([NonEmpty] Line[] lines) => lines.Min(l => l.Quantity);

    [return: Positive]
    public static int Cheapest([NonEmpty] Line[] lines) => lines.Min(l => l.Cents); //~ REF002

    [return: NonNegative]
    public static double Mean([NonEmpty] Line[] lines) => lines.Average(l => l.Cents);

    [return: NonNegative]
    public static double MeanChange([NonEmpty] Line[] lines) => lines.Average(l => l.Change); //~ REF002

    public static string Rule([NonEmpty] List<string> cells) => new('-', cells.Max(cell => cell.Length));
    public static string ShortRule([NonEmpty] List<string> cells) => new('-', cells.Max(cell => cell.Length - 1)); //~ REF006
}

public static class OutsideTheScope
{
    private static int Use([NonNegative] int size) => size;

    public static int Widest(string[] words) => Use(words.Max(w => w.Length));
    public static int Largest(int[] items) => Use(items.Max(x => x)); //~ REF001
    public static int Total(int[] items, Func<int, int> weight) => Use(items.Sum(weight)); //~ REF001
}

[Verify]
public static class Positions
{
    public static void Number(string[] names)
    {
        var labels = new string[names.Length];
        foreach (var (i, name) in names.Index()) labels[i] = name;
    }

    public static void NumberLate(List<string> names)
    {
        var labels = new string[names.Count];
        var numbered = names.Index();
        names.Add("last");
        foreach (var (i, name) in numbered) labels[i] = name; //~ REF003
    }
}
