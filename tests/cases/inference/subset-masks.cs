using Refine;

namespace Cases.Inference.SubsetMasks;

[Verify]
public static class Subsets
{
    public static int[] Sums([Refine("v.Length <= 20")] int[] items)
    {
        var sums = new int[1 << items.Length];
        for (int mask = 0; mask < 1 << items.Length; mask++)
            for (int i = 0; i < items.Length; i++)
                if ((mask & (1 << i)) != 0) sums[mask] = sums[mask ^ (1 << i)] + items[i];
        return sums;
    }
}
