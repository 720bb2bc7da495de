using Refine;

namespace Cases.Proofs.MetricWithCapturedBound;

[Terminates]
public static class C
{
    public static int Subsets(int[] a, int target)
    {
        int Go(int i, int left) => i == a.Length ? (left == 0 ? 1 : 0) : Go(i + 1, left) + Go(i + 1, left - a[i]);
        return Go(0, target);
    }
}
