using Refine;

namespace Cases.Inference.SumInBoundedLoop;

public static class Calendar
{
    private static readonly int[] Days = { 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31 };

    [return: Positive]
    public static int DayOfYear([InRange(1, 12)] int month, [InRange(1, 31)] int day)
    {
        int total = day;
        for (int m = 1; m < month; m++) total += Days[m - 1];
        return total;
    }
}
