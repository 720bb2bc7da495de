// Records carry relations between their members through with, patterns and equality.
using System.Diagnostics;
using Refine;

namespace Cases.Data.RangesAndBookings;

public sealed record Interval(int Low, [Refine("v >= Low")] int High)
{
    public long Length => (long)High - Low;

    public bool Contains(int x) => Low <= x && x <= High;
}

public sealed record Booking
{
    [InRange(1, 8)] public required int Guests { get; init; }
    [Refine("v >= 1 && 2 * v >= Guests")] public required int Rooms { get; init; }
    public Interval? Nights { get; init; }
}

public sealed record Spans(Interval First, [Refine("v.First.Low > First.High")] Spans? Others);

[Verify]
public static class Ranges
{
    [return: Refine("v.Contains(a.Low) && v.Contains(b.High)")]
    public static Interval Hull(Interval a, Interval b) => new(Math.Min(a.Low, b.Low), Math.Max(a.High, b.High));

    public static Interval? Meet(Interval a, Interval b) => a.Contains(b.Low) || b.Contains(a.Low) ? new(Math.Max(a.Low, b.Low), Math.Min(a.High, b.High)) : null;

    public static Interval Shift(Interval a, int by) => a with { Low = checked(a.Low + by), High = checked(a.High + by) };

    public static Interval ShiftWrapping(Interval a, [Positive] int by) => a with { Low = a.Low + by, High = a.High + by }; //~ REF002

    public static long Gap(Interval a, Interval b) => a != b && a.Low == b.Low ? 100 / ((long)a.High - b.High) : 0;

    [return: Refine("v == a")]
    public static Interval Copy(Interval a) => a with { };

    public static void NotSameObject(Interval a) => Debug.Assert(ReferenceEquals(a, a with { })); //~ REF007

    public static void EqualButDistinct(Interval a, Interval b) { if (a == b) Debug.Assert((object)a == b); } //~ REF007

    public static Booking Couple() => new() { Guests = 2, Rooms = 1 };

    public static Booking OneMore(Booking b) => b.Guests < 8 ? b with { Guests = b.Guests + 1 } : b; //~ REF002

    public static Booking OneMoreWithRoom(Booking b) => b is { Guests: < 8 and var g } ? b with { Guests = g + 1, Rooms = (g + 2) / 2 } : b;

    public static long PerNight(Booking b) => b is { Nights.Length: > 0 } ? 100 / b.Nights.Length : 0;

    public static long PerDay(Booking b) => 100 / (b.Nights?.Length + 1 ?? 1);

    [return: Refine("v.First.Low == Math.Min(x.Low, s == null ? x.Low : s.First.Low)")]
    public static Spans Add(Spans? s, Interval x)
    {
        if (s is null || x.High < s.First.Low) return new(x, s);
        if (s.First.High < x.Low) return s with { Others = Add(s.Others, x) };
        return Add(s.Others, new(Math.Min(x.Low, s.First.Low), Math.Max(x.High, s.First.High)));
    }

    public static Spans Widen(Spans s, Interval x) => s with { First = Hull(s.First, x) }; //~ REF002
}
