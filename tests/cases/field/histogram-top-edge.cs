// Sorts marks into ten bins; a full mark falls one past the last.
using Refine;

namespace Cases.Field.HistogramTopEdge;

[Verify]
public static class Broken
{
    public static int[] Bins(IEnumerable<int> marks)
    {
        var bins = new int[10];
        foreach (int mark in marks.Where(m => m >= 0 && m <= 100)) bins[mark / 10]++; //~ REF003
        return bins;
    }
}

[Verify]
public static class Mended
{
    public static int[] Bins(IEnumerable<int> marks)
    {
        var bins = new int[10];
        foreach (int mark in marks.Where(m => m >= 0 && m <= 100)) bins[Math.Min(mark / 10, bins.Length - 1)]++;
        return bins;
    }

    public static int[] Bins(double[] values, double low, double high, [Positive] int count)
    {
        var bins = new int[count];
        foreach (double value in values) bins[Math.Clamp((int)((value - low) / (high - low) * count), 0, count - 1)]++;
        return bins;
    }

    public static int[] ByMonth(List<DateTime> days)
    {
        var months = new int[12];
        days.ForEach(day => months[day.Month - 1]++);
        return months;
    }
}
