using System;
using System.Globalization;

namespace Refine.Specs;

[SpecFor(typeof(ISOWeek))]
public static class ISOWeekSpec
{
    [NoThrow]
    [return: InRange(1, 53)]
    public static int GetWeekOfYear(DateTime date) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: InRange(52, 53)]
    public static int GetWeeksInYear([InRange(1, 9999)] int year) => throw null!;
}
