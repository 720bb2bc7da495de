// Lomuto partition, quicksort and quickselect; the copy starts with the length as an inclusive bound.
using Refine;

namespace Cases.Algorithms.QuickSelect;

[Verify]
public static class Correct
{
    public static void Sort(int[] items) => Sort(items, 0, items.Length - 1);

    public static int Select(int[] items, [IndexOf(nameof(items))] int rank)
    {
        int low = 0, high = items.Length - 1;
        while (true)
        {
            int pivot = Partition(items, low, high);
            if (pivot == rank) return items[pivot];
            if (pivot < rank) low = pivot + 1;
            else high = pivot - 1;
        }
    }

    private static void Sort(int[] items, int low, int high)
    {
        if (low >= high) return;
        int pivot = Partition(items, low, high);
        Sort(items, low, pivot - 1);
        Sort(items, pivot + 1, high);
    }

    private static int Partition(int[] items, int low, int high)
    {
        int pivot = items[high];
        int i = low - 1;
        for (int j = low; j < high; j++)
        {
            if (items[j] < pivot)
            {
                i++;
                (items[i], items[j]) = (items[j], items[i]);
            }
        }
        (items[i + 1], items[high]) = (items[high], items[i + 1]);
        return i + 1;
    }
}

[Verify]
public static class Buggy
{
    public static void Sort(int[] items) => Sort(items, 0, items.Length);

    private static void Sort(int[] items, int low, int high)
    {
        if (low >= high) return;
        int pivot = items[high]; //~ REF003
        int store = low;
        for (int j = low; j < high; j++)
            if (items[j] < pivot)
            {
                (items[store], items[j]) = (items[j], items[store]);
                store++;
            }
        (items[store], items[high]) = (items[high], items[store]);
        Sort(items, low, store - 1);
        Sort(items, store + 1, high);
    }
}
