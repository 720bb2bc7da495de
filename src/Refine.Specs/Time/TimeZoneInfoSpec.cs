using System;

namespace Refine.Specs;

[SpecFor(typeof(TimeZoneInfo))]
public static class TimeZoneInfoSpec
{
    [NoThrow]
    public static TimeZoneInfo get_Utc() => throw null!;

    [NoThrow]
    public static TimeZoneInfo get_Local() => throw null!;

    [NoThrow]
    public static TimeSpan GetUtcOffset(TimeZoneInfo self, DateTime dateTime) => throw null!;

    [NoThrow]
    public static bool IsAmbiguousTime(TimeZoneInfo self, DateTime dateTime) => throw null!;

    [NoThrow]
    public static bool IsInvalidTime(TimeZoneInfo self, DateTime dateTime) => throw null!;

    [NoThrow]
    public static bool IsDaylightSavingTime(TimeZoneInfo self, DateTime dateTime) => throw null!;

    [NoThrow]
    public static DateTimeOffset ConvertTime(DateTimeOffset dateTimeOffset, TimeZoneInfo destinationTimeZone) => throw null!;

    [NoThrow]
    public static TimeSpan GetUtcOffset(TimeZoneInfo self, DateTimeOffset dateTimeOffset) => throw null!;

    [NoThrow]
    public static bool IsAmbiguousTime(TimeZoneInfo self, DateTimeOffset dateTimeOffset) => throw null!;

    [return: Refine("Fresh(v) && v.Length == 2")]
    public static TimeSpan[] GetAmbiguousTimeOffsets(TimeZoneInfo self, DateTime dateTime) => throw null!;

    [return: Refine("Fresh(v) && v.Length == 2")]
    public static TimeSpan[] GetAmbiguousTimeOffsets(TimeZoneInfo self, DateTimeOffset dateTimeOffset) => throw null!;
}
