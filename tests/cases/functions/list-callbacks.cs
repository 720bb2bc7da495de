// The callbacks of lists, arrays and immutable collections see only the elements that are there.
using System.Collections.Immutable;
using Refine;

namespace Cases.Functions.ListCallbacks;

[Verify]
public static class Weights
{
    public static int[] InversesOfArray([Refine("v.All(w => w > 0)")] int[] weights) => Array.ConvertAll(weights, w => 1000 / w);

    public static int[] InversesOfAny(int[] weights) => Array.ConvertAll(weights, w => 1000 / w); //~ REF004

    public static int Found([Refine("v.All(w => w > 0)")] List<int> weights) => 1000 / weights.Find(w => w > 10); //~ REF004

    public static int Heavy(List<int> weights) => weights.FindIndex(w => w > 10) is var i && i >= 0 ? weights[i] : 0;

    public static int HeavyInArray(int[] weights) => weights[Array.FindIndex(weights, w => w > 10)]; //~ REF003

    [return: Refine("v.All(w => w > 0)")]
    public static List<int> Cleaned(int[] raw)
    {
        var weights = raw.ToList();
        weights.RemoveAll(w => w <= 0);
        return weights;
    }

    public static int Guarded(int[] weights) => weights.All(w => w > 0) ? weights.Sum(w => 1000 / w) : 0;

    public static int GuardedByAny(int[] weights)
    {
        if (weights.Any(w => w == 0)) throw new ArgumentException("zero");
        return weights.Sum(w => 1000 / w);
    }

    public static int GuardedWrongly(int[] weights) => weights.Any(w => w > 0) ? weights.Sum(w => 1000 / w) : 0; //~ REF004

    public static int FirstHeavy(int[] weights) => weights.Any(w => w > 10) ? 1000 / weights.First(w => w > 10) : 0;

    public static IEnumerable<int> Leading(IEnumerable<int> weights) => weights.TakeWhile(w => w > 0).Select(w => 1000 / w);

    public static IEnumerable<int> Trailing(IEnumerable<int> weights) => weights.SkipWhile(w => w <= 0).Select(w => 1000 / w); //~ REF004

    [return: Refine("v.All(w => w > 0)")]
    public static ImmutableArray<int> Merged([Refine("v.All(w => w > 0)")] int[] a, int[] b) => [.. a, 1, .. b.Where(w => w > 5)];

    [return: Refine("v.All(w => w > 0)")]
    public static int[] Extended([Refine("v.All(w => w > 0)")] int[] a, [NonNegative] int extra) => a.Concat(Enumerable.Repeat(1, 3)).Append(extra).ToArray(); //~ REF002

    public static IEnumerable<int> Present(int?[] weights) => weights.Where(w => w > 0).Select(w => 1000 / w!.Value);

    public static IEnumerable<int> FromTable(Dictionary<string, int> table) => table.Where(e => e.Value != 0).Select(e => 1000 / e.Value);

    public static List<int> Known(string[] keys, Dictionary<string, int> table) => keys.Where(table.ContainsKey).Select(k => table[k]).ToList();

    public static List<string> Values(string[] lines) => lines.Select(l => l.Split('=')).Where(p => p.Length == 2).Select(p => p[1]).ToList();

    [return: Refine("v.Length == weights.Length")]
    public static int[] Sorted(int[] weights) => weights.Select(w => w / 2).Order().Reverse().ToArray();

    public static (int Low, int High) Ends([NonEmpty] int[] weights)
    {
        var sorted = weights.OrderBy(w => w).ToList();
        return (sorted[0], sorted[^1]);
    }

    [return: Refine("0 <= v && v <= weights.Length")]
    public static int CountHeavy(int[] weights) => weights.Count(w => w > 10);

    [return: Refine("v.Low <= v.High")]
    public static (int Low, int High) Span(int[] weights) => weights.Aggregate((Low: 0, High: 0), (r, w) => (Math.Min(r.Low, w), Math.Max(r.High, w)));
}
