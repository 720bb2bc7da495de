using Refine;

namespace Cases.Inference.BacktrackingRestoresCount;

[Verify]
public static class Search
{
    public static void Subsets(int[] items) => Extend(items, 0, new List<int>());

    private static void Extend(int[] items, int from, List<int> chosen)
    {
        for (int i = from; i < items.Length; i++)
        {
            chosen.Add(items[i]);
            Extend(items, i + 1, chosen);
            chosen.RemoveAt(chosen.Count - 1);
        }
    }

    public static void SubsetsLocal(int[] items)
    {
        var chosen = new List<int>();
        Go(0);

        void Go(int from)
        {
            for (int i = from; i < items.Length; i++)
            {
                chosen.Add(items[i]);
                Go(i + 1);
                chosen.RemoveAt(chosen.Count - 1);
            }
        }
    }
}
