// Bisection variants, merging, trapped water, a longest rising chain and Bellman-Ford.
using Refine;

namespace Cases.Algorithms.BisectionVariants;

[Verify]
public static class Variants
{
    [return: Refine("0 <= v && v <= items.Count")]
    public static int LowerBound<T>(IReadOnlyList<T> items, T key, IComparer<T> comparer)
    {
        int low = 0, high = items.Count;
        while (low < high)
        {
            int mid = (low + high) >>> 1;
            if (comparer.Compare(items[mid], key) < 0) low = mid + 1; else high = mid;
        }
        return low;
    }

    public static int Smallest([NonEmpty] int[] rotated)
    {
        int low = 0, high = rotated.Length - 1;
        while (low < high)
        {
            int mid = low + ((high - low) >> 1);
            if (rotated[mid] > rotated[high]) low = mid + 1; else high = mid;
        }
        return rotated[low];
    }

    public static int Peak([NonEmpty] int[] items)
    {
        int low = 0, high = items.Length - 1;
        while (low <= high)
        {
            int mid = low + (high - low) / 2;
            if (items[mid] < items[mid + 1]) low = mid + 1; else high = mid - 1; //~ REF003
        }
        return low;
    }

    public static void MergeInto(int[] a, [NonNegative] int m, [Refine("v.Length + m == a.Length")] int[] b)
    {
        int i = m - 1, j = b.Length - 1, k = a.Length - 1;
        while (j >= 0) a[k--] = i >= 0 && a[i] > b[j] ? a[i--] : b[j--];
    }

    public static long Water(int[] heights)
    {
        int n = heights.Length;
        if (n == 0) return 0;
        int[] left = new int[n], right = new int[n];
        left[0] = heights[0];
        right[n - 1] = heights[n - 1];
        for (int i = 1; i < n; i++) left[i] = Math.Max(left[i - 1], heights[i]);
        for (int i = n - 2; i >= 0; i--) right[i] = Math.Max(right[i + 1], heights[i]);
        return Enumerable.Range(0, n).Sum(i => (long)Math.Min(left[i], right[i]) - heights[i]);
    }

    public static List<int> Chain([NonEmpty] int[] items)
    {
        var length = new int[items.Length];
        var previous = new int[items.Length];
        int best = 0;
        for (int i = 0; i < items.Length; i++)
        {
            length[i] = 1;
            previous[i] = -1;
            for (int j = 0; j < i; j++)
                if (items[j] < items[i] && length[j] + 1 > length[i]) { length[i] = length[j] + 1; previous[i] = j; }
            if (length[i] > length[best]) best = i;
        }
        var chain = new List<int>();
        for (int at = best; at != -1; at = previous[at]) chain.Add(items[at]);
        return chain;
    }

    public static void BottomUp([Refine("v.Length < 100000000")] int[] items)
    {
        var spare = new int[items.Length];
        for (int width = 1; width < items.Length; width *= 2)
        {
            for (int from = 0; from < items.Length; from += 2 * width)
            {
                int mid = Math.Min(from + width, items.Length), to = Math.Min(from + 2 * width, items.Length);
                for (int i = from, j = mid, k = from; k < to; k++)
                    spare[k] = i < mid && (j >= to || items[i] <= items[j]) ? items[i++] : items[j++];
            }
            Array.Copy(spare, items, items.Length);
        }
    }

    public readonly record struct Edge(int From, int To, int Cost);

    public static long[] BellmanFord([Positive] int n, [Refine("v.All(e => 0 <= e.From && e.From < n && 0 <= e.To && e.To < n)")] Edge[] edges)
    {
        var best = new long[n];
        for (int round = 1; round < n; round++)
            foreach (var (from, to, cost) in edges)
                best[to] = Math.Min(best[to], best[from] + cost);
        return best;
    }
}
