using Refine;

namespace Cases.Inference.SortComparisonElements;

[Verify]
public static class Ranking
{
    public static int[] Order(double[] scores)
    {
        int[] order = Enumerable.Range(0, scores.Length).ToArray();
        Array.Sort(order, (a, b) => scores[b].CompareTo(scores[a]));
        return order;
    }
}
