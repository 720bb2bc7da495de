using Refine;

namespace Cases.Library.MaxIsAnElement;

[Verify]
public static class Counting
{
    public static int[] Histogram([NonEmpty, Refine("v.All(x => 0 <= x && x < 100000)")] int[] items)
    {
        var counts = new int[items.Max() + 1];
        foreach (int item in items) counts[item]++;
        return counts;
    }

    public static int Share([NonEmpty, Refine("v.All(x => x > 0)")] int[] items) => 100 / items.Min();

    public static string Winner(string[] names, [NonEmpty, Refine("v.Length == names.Length")] int[] points) => names[Array.IndexOf(points, points.Max())];

    public static int[] HistogramByLoop([Refine("v.All(x => 0 <= x && x < 100000)")] int[] items)
    {
        int max = 0;
        for (int i = 0; i < items.Length; i++)
            if (items[i] > max) max = items[i];
        var counts = new int[max + 1];
        foreach (int item in items) counts[item]++;
        return counts;
    }
}
