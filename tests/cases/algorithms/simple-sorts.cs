// Insertion, shell, bubble and three-way sorts; one copy tests its bound too late.
using Refine;

namespace Cases.Algorithms.SimpleSorts;

[Verify]
public static class Sorts
{
    public static void Insertion<T>(IList<T> items) where T : IComparable<T>
    {
        if (items is not T[] array) return;
        for (int i = 1; i < array.Length; i++)
        {
            T held = array[i];
            int j = i - 1;
            while (j >= 0 && array[j].CompareTo(held) > 0)
            {
                array[j + 1] = array[j];
                j--;
            }
            array[j + 1] = held;
        }
    }

    public static void InsertionLateTest(int[] items)
    {
        for (int i = 1; i < items.Length; i++)
        {
            int held = items[i], j = i - 1;
            while (items[j] > held && j >= 0) //~ REF003
            {
                items[j + 1] = items[j];
                j--;
            }
            items[j + 1] = held;
        }
    }

    public static void Shell(int[] items)
    {
        for (int gap = items.Length / 2; gap > 0; gap /= 2)
            for (int i = gap; i < items.Length; i++)
            {
                int held = items[i], j;
                for (j = i; j >= gap && items[j - gap] > held; j -= gap)
                    items[j] = items[j - gap];
                items[j] = held;
            }
    }

    public static void Bubble(List<int> items)
    {
        int n = items.Count;
        bool swapped;
        do
        {
            swapped = false;
            for (int i = 1; i < n; i++)
                if (items[i - 1] > items[i])
                {
                    (items[i - 1], items[i]) = (items[i], items[i - 1]);
                    swapped = true;
                }
            n--;
        } while (swapped);
    }

    public static void Flag(int[] colours)
    {
        int low = 0, mid = 0, high = colours.Length - 1;
        while (mid <= high)
            switch (colours[mid])
            {
                case 0: Swap(colours, low++, mid++); break;
                case 1: mid++; break;
                default: Swap(colours, mid, high--); break;
            }
    }

    public static int[] HistogramByLoop([Refine("v.All(x => 0 <= x && x < 100000)")] int[] items)
    {
        int max = 0;
        for (int i = 0; i < items.Length; i++)
            if (items[i] > max) max = items[i];
        var counts = new int[max + 1];
        foreach (int item in items) counts[item]++;
        return counts;
    }

    private static void Swap(int[] items, int a, int b) => (items[a], items[b]) = (items[b], items[a]);
}
