using Refine;

namespace Cases.Functions.GenericSequenceHelpers;

[Verify]
public static class C
{
    private static IEnumerable<(T, T)> Pairwise<T>(IEnumerable<T> items)
    {
        using var e = items.GetEnumerator();
        if (!e.MoveNext()) yield break;
        for (T prior = e.Current; e.MoveNext(); prior = e.Current) yield return (prior, e.Current);
    }

    public static IEnumerable<int> Ratios(int[] xs) => Pairwise(xs.Where(x => x > 0)).Select(p => p.Item2 / p.Item1);

    private static IEnumerable<A> Scan<T, A>(IEnumerable<T> items, A seed, Func<A, T, A> step)
    {
        foreach (var item in items) yield return seed = step(seed, item);
    }

    [return: Refine("v.All(x => x >= 0)")]
    public static List<int> Peaks(int[] xs) => Scan(xs, 0, Math.Max).ToList();

    private static (List<T> Yes, List<T> No) Partition<T>(IEnumerable<T> items, Func<T, bool> test)
    {
        List<T> yes = [], no = [];
        foreach (var item in items) (test(item) ? yes : no).Add(item);
        return (yes, no);
    }

    public static int Split([Refine("v.All(x => x > 0)")] int[] xs) => Partition(xs, x => x > 5).No.Sum(x => 100 / x);
}
