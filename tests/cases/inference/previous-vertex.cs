using Refine;

namespace Cases.Inference.PreviousVertex;

[Verify]
public static class Polygons
{
    public static long Edges(IReadOnlyList<int> xs)
    {
        long sum = 0;
        for (int i = 0, j = xs.Count - 1; i < xs.Count; j = i++) sum += xs[j] - xs[i];
        return sum;
    }

    public static long EdgesOfArray(int[] xs)
    {
        long sum = 0;
        for (int i = 0, j = xs.Length - 1; i < xs.Length; j = i++) sum += xs[j] - xs[i];
        return sum;
    }
}
