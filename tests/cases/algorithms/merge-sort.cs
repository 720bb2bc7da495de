// Top-down merge sort with a shared buffer; the copy reads the right run after it is spent.
using Refine;

namespace Cases.Algorithms.MergeSort;

[Verify]
public static class Correct
{
    public static void Sort(int[] items) => Sort(items, new int[items.Length], 0, items.Length);

    private static void Sort(int[] items, int[] buffer, int from, int to)
    {
        if (to - from < 2) return;
        int mid = from + (to - from) / 2;
        Sort(items, buffer, from, mid);
        Sort(items, buffer, mid, to);
        Merge(items, buffer, from, mid, to);
    }

    private static void Merge(int[] items, int[] buffer, int from, int mid, int to)
    {
        int i = from, j = mid, k = from;
        while (i < mid && j < to)
            buffer[k++] = items[i] <= items[j] ? items[i++] : items[j++];
        while (i < mid) buffer[k++] = items[i++];
        while (j < to) buffer[k++] = items[j++];
        Array.Copy(buffer, from, items, from, to - from);
    }
}

[Verify]
public static class Buggy
{
    public static int[] Merge([Refine("v.Length < 1000000")] int[] left, [Refine("v.Length < 1000000")] int[] right)
    {
        var merged = new int[left.Length + right.Length];
        int i = 0, j = 0, k = 0;
        while (i < left.Length)
        {
            if (left[i] <= right[j]) //~ REF003
                merged[k++] = left[i++];
            else
                merged[k++] = right[j++];
        }
        while (j < right.Length) merged[k++] = right[j++];
        return merged;
    }
}
