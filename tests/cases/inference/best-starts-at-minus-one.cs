using Refine;

namespace Cases.Inference.BestStartsAtMinusOne;

[Verify]
public static class Search
{
    public static int Smallest([NonEmpty] int[] items)
    {
        int best = -1;
        for (int i = 0; i < items.Length; i++)
            if (best == -1 || items[i] < items[best]) best = i;
        return items[best];
    }
}
