using Refine;

namespace Cases.Inference.BubbleSortShrinkingBound;

[Verify]
public static class Sorts
{
    public static void Bubble(int[] items)
    {
        int n = items.Length;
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
}
