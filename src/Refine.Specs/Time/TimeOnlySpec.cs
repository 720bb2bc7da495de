using System;

namespace Refine.Specs;

[SpecFor(typeof(TimeOnly))]
public static class TimeOnlySpec
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Hour == hour && v.Minute == minute")]
    public static TimeOnly New([InRange(0, 23)] int hour, [InRange(0, 59)] int minute) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Hour == hour && v.Minute == minute && v.Second == second")]
    public static TimeOnly New([InRange(0, 23)] int hour, [InRange(0, 59)] int minute, [InRange(0, 59)] int second) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 23)]
    public static int get_Hour(TimeOnly self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 59)]
    public static int get_Minute(TimeOnly self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 59)]
    public static int get_Second(TimeOnly self) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 999)]
    public static int get_Millisecond(TimeOnly self) => throw null!;
}
