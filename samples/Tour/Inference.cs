using Refine;

namespace Tour;

/// <summary>Only the public method has an annotation. The loop's invariant and the helper's contract are inferred.</summary>
public static class Search
{
    [return: Refine("-1 <= v && v < sorted.Length")]
    public static int IndexOf(int[] sorted, int wanted)
    {
        int low = 0, high = sorted.Length - 1;
        while (low <= high)
        {
            int middle = Middle(low, high);
            if (sorted[middle] == wanted) return middle;
            if (sorted[middle] < wanted) low = middle + 1;
            else high = middle - 1;
        }
        return -1;
    }

    // Try (low + high) / 2, which overflows on a large array.
    private static int Middle(int low, int high) => low + (high - low) / 2;
}
