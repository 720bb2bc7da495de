// The counts and elements of lists that loops build.
using Refine;

namespace Cases.Inference.ListsBuiltInLoops;

[Verify]
public static class Built
{
    [return: Refine("v.Count == items.Length")]
    public static List<long> Running(int[] items)
    {
        var sums = new List<long>();
        foreach (int item in items) sums.Add(sums.Count == 0 ? item : sums[^1] + item);
        return sums;
    }

    public static List<long> Fibonacci([InRange(0, 90)] int n)
    {
        var terms = new List<long> { 0, 1 };
        for (int i = 2; i <= n; i++) terms.Add(terms[i - 1] + terms[i - 2]);
        return terms;
    }

    public static List<long> FibonacciOneSeed([InRange(0, 90)] int n)
    {
        var terms = new List<long> { 1 };
        for (int i = 1; i <= n; i++) terms.Add(terms[i - 1] + terms[i - 2]); //~ REF003
        return terms;
    }

    public static void ClearNegatives(int[] items)
    {
        var found = new List<int>();
        for (int i = 0; i < items.Length; i++) if (items[i] < 0) found.Add(i);
        foreach (int at in found) items[at] = 0;
    }

    public static int Paired(string[] lines)
    {
        var names = new List<string>();
        var sizes = new List<int>();
        foreach (string line in lines) { names.Add(line); sizes.Add(line.Length); }
        int total = 0;
        for (int i = 0; i < names.Count; i++) total += sizes[i];
        return total;
    }

    public static int[] PairWithSum(int[] items, int target)
    {
        var seen = new Dictionary<int, int>();
        for (int i = 0; i < items.Length; i++)
        {
            if (seen.TryGetValue(target - items[i], out int j)) return [items[j], items[i]];
            seen[items[i]] = i;
        }
        return [];
    }

    public static List<(int From, int To)> Merge(List<(int From, int To)> spans)
    {
        if (spans.Count == 0) return [];
        spans.Sort((a, b) => a.From.CompareTo(b.From));
        var merged = new List<(int From, int To)> { spans[0] };
        foreach (var span in spans.Skip(1))
            if (span.From <= merged[^1].To) merged[^1] = (merged[^1].From, Math.Max(merged[^1].To, span.To));
            else merged.Add(span);
        return merged;
    }

    public static void Pad(List<string> cells)
    {
        while (cells.Count < 3) cells.Add("");
        cells[2] = cells[2].Trim();
    }
}
