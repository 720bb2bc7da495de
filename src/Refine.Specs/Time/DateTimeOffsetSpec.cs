using System;

namespace Refine.Specs;

[SpecFor(typeof(DateTimeOffset))]
public static class DateTimeOffsetSpec
{
    [return: Refine("v.Ticks == dateTime.Ticks")]
    public static DateTimeOffset New(DateTime dateTime) => throw null!;

    [return: Refine("v.Ticks == dateTime.Ticks")]
    public static DateTimeOffset New(DateTime dateTime, TimeSpan offset) => throw null!;

    [return: Refine("v.Ticks == ticks")]
    public static DateTimeOffset New(long ticks, TimeSpan offset) => throw null!;

    [NoThrow]
    public static DateTimeOffset get_Now() => throw null!;

    [NoThrow]
    public static DateTimeOffset get_UtcNow() => throw null!;

    [Reflect, NoThrow]
    [return: InRange(1, 9999)]
    public static int get_Year(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(1, 12)]
    public static int get_Month(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("1 <= v && v <= DateTime.DaysInMonth(self.Year, self.Month)")]
    public static int get_Day(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(1, 366)]
    public static int get_DayOfYear(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= (int)v && (int)v <= 6")]
    public static DayOfWeek get_DayOfWeek(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 23)]
    public static int get_Hour(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 59)]
    public static int get_Minute(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 59)]
    public static int get_Second(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 999)]
    public static int get_Millisecond(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 3155378975999999999)]
    public static long get_Ticks(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 3155378975999999999)]
    public static long get_UtcTicks(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Ticks == self.Ticks - self.UtcTicks")]
    public static TimeSpan get_Offset(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Ticks == self.Ticks")]
    public static DateTime get_DateTime(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Ticks == self.UtcTicks")]
    public static DateTime get_UtcDateTime(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    public static DateTime get_Date(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    public static long ToUnixTimeSeconds(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    public static long ToUnixTimeMilliseconds(DateTimeOffset self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.UtcTicks == right.UtcTicks)")]
    public static bool op_Equality(DateTimeOffset left, DateTimeOffset right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.UtcTicks != right.UtcTicks)")]
    public static bool op_Inequality(DateTimeOffset left, DateTimeOffset right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.UtcTicks < right.UtcTicks)")]
    public static bool op_LessThan(DateTimeOffset left, DateTimeOffset right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.UtcTicks <= right.UtcTicks)")]
    public static bool op_LessThanOrEqual(DateTimeOffset left, DateTimeOffset right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.UtcTicks > right.UtcTicks)")]
    public static bool op_GreaterThan(DateTimeOffset left, DateTimeOffset right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (left.UtcTicks >= right.UtcTicks)")]
    public static bool op_GreaterThanOrEqual(DateTimeOffset left, DateTimeOffset right) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Ticks == left.UtcTicks - right.UtcTicks")]
    public static TimeSpan op_Subtraction(DateTimeOffset left, DateTimeOffset right) => throw null!;

    [return: Refine("v.Ticks == self.Ticks + ticks")]
    public static DateTimeOffset AddTicks(DateTimeOffset self, long ticks) => throw null!;

    public static DateTimeOffset AddDays(DateTimeOffset self, double days) => throw null!;

    public static DateTimeOffset AddHours(DateTimeOffset self, double hours) => throw null!;

    public static DateTimeOffset AddMinutes(DateTimeOffset self, double minutes) => throw null!;

    public static DateTimeOffset AddSeconds(DateTimeOffset self, double seconds) => throw null!;

    [return: Refine("v.UtcTicks == self.UtcTicks")]
    public static DateTimeOffset ToOffset(DateTimeOffset self, TimeSpan offset) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static DateTimeOffset FromUnixTimeSeconds([InRange(-62135596800, 253402300799)] long seconds) => throw null!;
}
