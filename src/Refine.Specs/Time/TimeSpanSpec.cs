using System;

namespace Refine.Specs;

[SpecFor(typeof(TimeSpan))]
public static class TimeSpanSpec
{
    [NoThrow]
    [return: Refine("v.Ticks == ticks")]
    public static TimeSpan New(long ticks) => throw null!;

    [return: Refine("v.Ticks == (hours * 3600 + minutes * 60 + seconds) * 10000000")]
    public static TimeSpan New(int hours, int minutes, int seconds) => throw null!;

    [NoThrow]
    [return: Refine("v.Ticks == 0")]
    public static TimeSpan get_Zero() => throw null!;

    [NoThrow]
    [return: Refine("v.Ticks == value")]
    public static TimeSpan FromTicks(long value) => throw null!;

    [return: Refine("v.Ticks == days * 864000000000")]
    public static TimeSpan FromDays(int days) => throw null!;

    [return: Refine("v.Ticks == hours * 36000000000")]
    public static TimeSpan FromHours(int hours) => throw null!;

    [return: Refine("v.Ticks == minutes * 600000000")]
    public static TimeSpan FromMinutes(long minutes) => throw null!;

    [return: Refine("v.Ticks == seconds * 10000000")]
    public static TimeSpan FromSeconds(long seconds) => throw null!;

    [return: Refine("v.Ticks == milliseconds * 10000")]
    public static TimeSpan FromMilliseconds(long milliseconds) => throw null!;

    [return: Refine("Implies(value >= 0, v.Ticks >= 0) && Implies(value <= 0, v.Ticks <= 0)")]
    public static TimeSpan FromDays(double value) => throw null!;

    [return: Refine("Implies(value >= 0, v.Ticks >= 0) && Implies(value <= 0, v.Ticks <= 0)")]
    public static TimeSpan FromHours(double value) => throw null!;

    [return: Refine("Implies(value >= 0, v.Ticks >= 0) && Implies(value <= 0, v.Ticks <= 0)")]
    public static TimeSpan FromMinutes(double value) => throw null!;

    [return: Refine("Implies(value >= 0, v.Ticks >= 0) && Implies(value <= 0, v.Ticks <= 0)")]
    public static TimeSpan FromSeconds(double value) => throw null!;

    [return: Refine("Implies(value >= 0, v.Ticks >= 0) && Implies(value <= 0, v.Ticks <= 0)")]
    public static TimeSpan FromMilliseconds(double value) => throw null!;

    [return: Refine("v.Ticks == t1.Ticks + t2.Ticks")]
    public static TimeSpan op_Addition(TimeSpan t1, TimeSpan t2) => throw null!;

    [return: Refine("v.Ticks == t1.Ticks - t2.Ticks")]
    public static TimeSpan op_Subtraction(TimeSpan t1, TimeSpan t2) => throw null!;

    [Reflect, NoThrow]
    public static long get_Ticks(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == self.Ticks / 864000000000")]
    public static int get_Days(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-23 <= v && v <= 23 && Implies(self.Ticks >= 0, v >= 0)")]
    public static int get_Hours(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-59 <= v && v <= 59 && Implies(self.Ticks >= 0, v >= 0)")]
    public static int get_Minutes(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-59 <= v && v <= 59 && Implies(self.Ticks >= 0, v >= 0)")]
    public static int get_Seconds(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-999 <= v && v <= 999 && Implies(self.Ticks >= 0, v >= 0)")]
    public static int get_Milliseconds(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-2e7 <= v && v <= 2e7 && (v > 0) == (self.Ticks > 0) && (v < 0) == (self.Ticks < 0)")]
    public static double get_TotalDays(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-3e8 <= v && v <= 3e8 && (v > 0) == (self.Ticks > 0) && (v < 0) == (self.Ticks < 0)")]
    public static double get_TotalHours(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-2e10 <= v && v <= 2e10 && (v > 0) == (self.Ticks > 0) && (v < 0) == (self.Ticks < 0)")]
    public static double get_TotalMinutes(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-1e12 <= v && v <= 1e12 && (v > 0) == (self.Ticks > 0) && (v < 0) == (self.Ticks < 0)")]
    public static double get_TotalSeconds(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-1e15 <= v && v <= 1e15 && (v > 0) == (self.Ticks > 0) && (v < 0) == (self.Ticks < 0)")]
    public static double get_TotalMilliseconds(TimeSpan self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (t1.Ticks == t2.Ticks)")]
    public static bool op_Equality(TimeSpan t1, TimeSpan t2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (t1.Ticks != t2.Ticks)")]
    public static bool op_Inequality(TimeSpan t1, TimeSpan t2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (t1.Ticks < t2.Ticks)")]
    public static bool op_LessThan(TimeSpan t1, TimeSpan t2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (t1.Ticks <= t2.Ticks)")]
    public static bool op_LessThanOrEqual(TimeSpan t1, TimeSpan t2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (t1.Ticks > t2.Ticks)")]
    public static bool op_GreaterThan(TimeSpan t1, TimeSpan t2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (t1.Ticks >= t2.Ticks)")]
    public static bool op_GreaterThanOrEqual(TimeSpan t1, TimeSpan t2) => throw null!;
}
