using Refine;

namespace Cases.Inference.ListOfFoundIndexes;

[Verify]
public static class Built
{
    public static void ClearNegatives(int[] items)
    {
        var found = new List<int>();
        for (int i = 0; i < items.Length; i++) if (items[i] < 0) found.Add(i);
        foreach (int at in found) items[at] = 0;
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
}
