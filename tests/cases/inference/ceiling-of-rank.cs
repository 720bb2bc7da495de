using Refine;

namespace Cases.Inference.CeilingOfRank;

[Verify]
public static class Statistics
{
    public static double Percentile([NonEmpty] double[] sorted, [InRange(0.0, 1.0)] double p) => sorted[(int)Math.Ceiling(p * (sorted.Length - 1))];
}
