// Reports over orders: grouping, joining and flattening keep what is known of each element.
using Refine;

namespace Cases.Functions.OrderReports;

public sealed record Line(string Sku, [Positive] int Quantity, [NonNegative] int Cents);
public sealed record Order(string Customer, Line[] Lines);

[Verify]
public static class Reports
{
    public static IEnumerable<int> UnitPrices(IEnumerable<Order> orders) => orders.SelectMany(o => o.Lines).Select(l => l.Cents / l.Quantity);

    public static IEnumerable<int> UnitsPerCent(IEnumerable<Order> orders) => orders.SelectMany(o => o.Lines).Select(l => l.Quantity / l.Cents); //~ REF004

    public static List<int> AverageBySku(Line[] lines) => lines.GroupBy(l => l.Sku).Select(g => g.Sum(l => l.Cents) / g.Count()).ToList();

    public static List<Line> FirstOfEach(Line[] lines) => lines.GroupBy(l => l.Sku).Select(g => g.First()).ToList();

    [return: Refine("v.All(q => q > 0)")]
    public static List<int> Quantities(Order[] orders) =>
        (from o in orders
         from l in o.Lines
         orderby l.Sku descending
         select l.Quantity).Distinct().ToList();

    [return: Positive]
    public static int Units(Line[] lines) => lines.Sum(l => l.Quantity); //~ REF002

    [return: Positive]
    public static int LargestOrZero(Line[] lines) => lines.Select(l => l.Quantity).DefaultIfEmpty().Max(); //~ REF002

    [return: Refine("v.Values.All(q => q > 0)")]
    public static Dictionary<string, int> BySku(Line[] lines) => lines.DistinctBy(l => l.Sku).ToDictionary(l => l.Sku, l => l.Quantity);

    public static IEnumerable<Line> Leading(IEnumerable<Order> orders) => orders.Where(o => o.Lines.Length > 0).Select(o => o.Lines[0]);

    public static IEnumerable<Line> LeadingOfAny(IEnumerable<Order> orders) => orders.Select(o => o.Lines[0]); //~ REF003

    public static IEnumerable<int> Shares(Line[] lines, int[] parts) => lines.Zip(parts.Where(p => p > 0), (l, p) => l.Cents / p);

    public static IEnumerable<int> SharesByTuple(Line[] lines, int[] parts) => lines.Zip(parts.Where(p => p > 0)).Select(t => t.First.Cents / t.Second);

    public static IEnumerable<int> Projected(Line[] lines) =>
        lines.Select(l => new { l.Sku, Count = l.Quantity, l.Cents }).Where(x => x.Cents > 10).Select(x => x.Cents / x.Count + 100 / x.Cents);

    public static IEnumerable<string> Numbered(Line[] lines, [Refine("v.Length >= lines.Length")] string[] labels) => lines.Select((l, i) => labels[i] + l.Sku).ToList();

    public static IEnumerable<string> NumberedFromOne(Line[] lines, [Refine("v.Length >= lines.Length")] string[] labels) => lines.Select((l, i) => labels[i + 1] + l.Sku).ToList(); //~ REF003

    public static IEnumerable<Line> PageStarts(Line[] lines) => lines.Chunk(20).Select(page => page[0]);

    public static IEnumerable<int> Joined(Line[] lines, (string Sku, int Pack)[] packs) =>
        from l in lines
        join p in packs on l.Sku equals p.Sku
        where p.Pack > 0
        select l.Quantity / p.Pack;
}
