using System;

namespace Refine.Specs;

[SpecFor(typeof(DateOnly))]
public static class DateOnlySpec
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Year == year && v.Month == month && v.Day == day")]
    public static DateOnly New(
        [InRange(1, 9999)] int year,
        [InRange(1, 12)] int month,
        [Refine("1 <= v && v <= DateTime.DaysInMonth(year, month)")] int day) => throw null!;

    [NoThrow]
    [return: Refine("v.Year == dateTime.Year && v.Month == dateTime.Month && v.Day == dateTime.Day")]
    public static DateOnly FromDateTime(DateTime dateTime) => throw null!;

    [return: Refine("v.DayNumber == self.DayNumber + value")]
    public static DateOnly AddDays(DateOnly self, int value) => throw null!;

    public static DateOnly AddMonths(DateOnly self, int value) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(1, 9999)]
    public static int get_Year(DateOnly self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(1, 12)]
    public static int get_Month(DateOnly self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("1 <= v && v <= DateTime.DaysInMonth(self.Year, self.Month)")]
    public static int get_Day(DateOnly self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(1, 366)]
    public static int get_DayOfYear(DateOnly self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= (int)v && (int)v <= 6")]
    public static DayOfWeek get_DayOfWeek(DateOnly self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 3652058)]
    public static int get_DayNumber(DateOnly self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.DayNumber == right.DayNumber)")]
    public static bool op_Equality(DateOnly left, DateOnly right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.DayNumber != right.DayNumber)")]
    public static bool op_Inequality(DateOnly left, DateOnly right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.DayNumber < right.DayNumber)")]
    public static bool op_LessThan(DateOnly left, DateOnly right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.DayNumber <= right.DayNumber)")]
    public static bool op_LessThanOrEqual(DateOnly left, DateOnly right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.DayNumber > right.DayNumber)")]
    public static bool op_GreaterThan(DateOnly left, DateOnly right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.DayNumber >= right.DayNumber)")]
    public static bool op_GreaterThanOrEqual(DateOnly left, DateOnly right) => throw null!;
}
