using System;

namespace Refine.Specs;

[SpecFor(typeof(DateTime))]
public static class DateTimeSpec
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Ticks == ticks")]
    public static DateTime New([InRange(0, 3155378975999999999)] long ticks) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Ticks == ticks && v.Kind == kind")]
    public static DateTime New([InRange(0, 3155378975999999999)] long ticks, DateTimeKind kind) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Year == year && v.Month == month && v.Day == day")]
    public static DateTime New(
        [InRange(1, 9999)] int year,
        [InRange(1, 12)] int month,
        [Refine("1 <= v && v <= DateTime.DaysInMonth(year, month)")] int day) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Year == year && v.Month == month && v.Day == day")]
    [return: Refine("v.Hour == hour && v.Minute == minute && v.Second == second")]
    public static DateTime New(
        [InRange(1, 9999)] int year,
        [InRange(1, 12)] int month,
        [Refine("1 <= v && v <= DateTime.DaysInMonth(year, month)")] int day,
        [InRange(0, 23)] int hour,
        [InRange(0, 59)] int minute,
        [InRange(0, 59)] int second) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Year == year && v.Month == month && v.Day == day")]
    [return: Refine("v.Hour == hour && v.Minute == minute && v.Second == second && v.Kind == kind")]
    public static DateTime New(
        [InRange(1, 9999)] int year,
        [InRange(1, 12)] int month,
        [Refine("1 <= v && v <= DateTime.DaysInMonth(year, month)")] int day,
        [InRange(0, 23)] int hour,
        [InRange(0, 59)] int minute,
        [InRange(0, 59)] int second,
        DateTimeKind kind) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Year == year && v.Month == month && v.Day == day")]
    [return: Refine("v.Hour == hour && v.Minute == minute && v.Second == second")]
    public static DateTime New(
        [InRange(1, 9999)] int year,
        [InRange(1, 12)] int month,
        [Refine("1 <= v && v <= DateTime.DaysInMonth(year, month)")] int day,
        [InRange(0, 23)] int hour,
        [InRange(0, 59)] int minute,
        [InRange(0, 59)] int second,
        [InRange(0, 999)] int millisecond) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Year == year && v.Month == month && v.Day == day")]
    [return: Refine("v.Hour == hour && v.Minute == minute && v.Second == second && v.Kind == kind")]
    public static DateTime New(
        [InRange(1, 9999)] int year,
        [InRange(1, 12)] int month,
        [Refine("1 <= v && v <= DateTime.DaysInMonth(year, month)")] int day,
        [InRange(0, 23)] int hour,
        [InRange(0, 59)] int minute,
        [InRange(0, 59)] int second,
        [InRange(0, 999)] int millisecond,
        DateTimeKind kind) => throw null!;

    [NoThrow]
    public static DateTime get_Now() => throw null!;

    [NoThrow]
    public static DateTime get_UtcNow() => throw null!;

    [NoThrow]
    public static DateTime get_Today() => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == (month == 2 ? (DateTime.IsLeapYear(year) ? 29 : 28) : month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31)")]
    public static int DaysInMonth([InRange(1, 9999)] int year, [InRange(1, 12)] int month) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == (year % 4 == 0 && (year % 100 != 0 || year % 400 == 0))")]
    public static bool IsLeapYear([InRange(1, 9999)] int year) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(1, 9999)]
    public static int get_Year(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(1, 12)]
    public static int get_Month(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("1 <= v && v <= DateTime.DaysInMonth(self.Year, self.Month)")]
    public static int get_Day(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(1, 366)]
    public static int get_DayOfYear(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= (int)v && (int)v <= 6")]
    public static DayOfWeek get_DayOfWeek(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 23)]
    public static int get_Hour(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 59)]
    public static int get_Minute(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 59)]
    public static int get_Second(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 999)]
    public static int get_Millisecond(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 3155378975999999999)]
    public static long get_Ticks(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= (int)v && (int)v <= 2")]
    public static DateTimeKind get_Kind(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Year == self.Year && v.Month == self.Month && v.Day == self.Day && v.Ticks <= self.Ticks")]
    public static DateTime get_Date(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= v.Ticks && v.Ticks < 864000000000")]
    public static TimeSpan get_TimeOfDay(DateTime self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (d1.Ticks == d2.Ticks)")]
    public static bool op_Equality(DateTime d1, DateTime d2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (d1.Ticks != d2.Ticks)")]
    public static bool op_Inequality(DateTime d1, DateTime d2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (t1.Ticks < t2.Ticks)")]
    public static bool op_LessThan(DateTime t1, DateTime t2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (t1.Ticks <= t2.Ticks)")]
    public static bool op_LessThanOrEqual(DateTime t1, DateTime t2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (t1.Ticks > t2.Ticks)")]
    public static bool op_GreaterThan(DateTime t1, DateTime t2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (t1.Ticks >= t2.Ticks)")]
    public static bool op_GreaterThanOrEqual(DateTime t1, DateTime t2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Ticks == d1.Ticks - d2.Ticks")]
    public static TimeSpan op_Subtraction(DateTime d1, DateTime d2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v < 0) == (self.Ticks < value.Ticks) && (v == 0) == (self.Ticks == value.Ticks)")]
    public static int CompareTo(DateTime self, DateTime value) => throw null!;

    // Moving a date throws only past the year 9999 or before the year 1, which no program proves.
    [return: Refine("v.Ticks == d.Ticks + t.Ticks")]
    public static DateTime op_Addition(DateTime d, TimeSpan t) => throw null!;

    [return: Refine("v.Ticks == d.Ticks - t.Ticks")]
    public static DateTime op_Subtraction(DateTime d, TimeSpan t) => throw null!;

    [return: Refine("v.Ticks == self.Ticks + value.Ticks")]
    public static DateTime Add(DateTime self, TimeSpan value) => throw null!;

    [return: Refine("v.Ticks == self.Ticks + value")]
    public static DateTime AddTicks(DateTime self, long value) => throw null!;

    [return: Refine("Implies(value >= 0, v.Ticks >= self.Ticks) && Implies(value <= 0, v.Ticks <= self.Ticks)")]
    public static DateTime AddDays(DateTime self, double value) => throw null!;

    [return: Refine("Implies(value >= 0, v.Ticks >= self.Ticks) && Implies(value <= 0, v.Ticks <= self.Ticks)")]
    public static DateTime AddHours(DateTime self, double value) => throw null!;

    [return: Refine("Implies(value >= 0, v.Ticks >= self.Ticks) && Implies(value <= 0, v.Ticks <= self.Ticks)")]
    public static DateTime AddMinutes(DateTime self, double value) => throw null!;

    [return: Refine("Implies(value >= 0, v.Ticks >= self.Ticks) && Implies(value <= 0, v.Ticks <= self.Ticks)")]
    public static DateTime AddSeconds(DateTime self, double value) => throw null!;

    [return: Refine("Implies(value >= 0, v.Ticks >= self.Ticks) && Implies(value <= 0, v.Ticks <= self.Ticks)")]
    public static DateTime AddMilliseconds(DateTime self, double value) => throw null!;

    public static DateTime AddMonths(DateTime self, int months) => throw null!;

    [return: Refine("v.Year == self.Year + value")]
    public static DateTime AddYears(DateTime self, int value) => throw null!;

    public static DateTime ToUniversalTime(DateTime self) => throw null!;

    public static DateTime ToLocalTime(DateTime self) => throw null!;

    [return: Refine("v.Ticks == value.Ticks && v.Kind == kind")]
    public static DateTime SpecifyKind(DateTime value, DateTimeKind kind) => throw null!;

    public static string ToString(DateTime self, string format) => throw null!;

    public static string ToString(DateTime self, string format, IFormatProvider provider) => throw null!;

    public static bool TryParse(string s, out DateTime result) => throw null!;
}
