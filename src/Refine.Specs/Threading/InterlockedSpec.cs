using System;
using System.Threading;

namespace Refine.Specs;

// These wrap around, as unchecked arithmetic does.
[SpecFor(typeof(Interlocked))]
public static class InterlockedSpec
{
    [NoThrow, Writes("location")]
    [Ensures("location == (old(location) == int.MaxValue ? int.MinValue : old(location) + 1) && v == location")]
    public static int Increment(ref int location) => throw null!;

    [NoThrow, Writes("location")]
    [Ensures("location == (old(location) == long.MaxValue ? long.MinValue : old(location) + 1) && v == location")]
    public static long Increment(ref long location) => throw null!;

    [NoThrow, Writes("location")]
    [Ensures("location == (old(location) == int.MinValue ? int.MaxValue : old(location) - 1) && v == location")]
    public static int Decrement(ref int location) => throw null!;

    [NoThrow, Writes("location")]
    [Ensures("location == (old(location) == long.MinValue ? long.MaxValue : old(location) - 1) && v == location")]
    public static long Decrement(ref long location) => throw null!;

    [NoThrow, Writes("location1")]
    [Ensures("v == location1")]
    [Ensures("Implies(int.MinValue <= old(location1) + value && old(location1) + value <= int.MaxValue, v == old(location1) + value)")]
    public static int Add(ref int location1, int value) => throw null!;

    [NoThrow, Writes("location1")]
    [Ensures("v == location1")]
    [Ensures("Implies(long.MinValue <= old(location1) + value && old(location1) + value <= long.MaxValue, v == old(location1) + value)")]
    public static long Add(ref long location1, long value) => throw null!;

    [NoThrow, Writes("location1")]
    [Ensures("location1 == value && v == old(location1)")]
    public static int Exchange(ref int location1, int value) => throw null!;

    [NoThrow, Writes("location1")]
    [Ensures("location1 == value && v == old(location1)")]
    public static long Exchange(ref long location1, long value) => throw null!;

    [Writes("location1")]
    [Ensures("location1 == value && v == old(location1)")]
    public static T Exchange<T>(ref T location1, [Keeps] T value) => throw null!;

    [NoThrow, Writes("location1")]
    [Ensures("location1 == (old(location1) == comparand ? value : old(location1)) && v == old(location1)")]
    public static int CompareExchange(ref int location1, int value, int comparand) => throw null!;

    [NoThrow, Writes("location1")]
    [Ensures("location1 == (old(location1) == comparand ? value : old(location1)) && v == old(location1)")]
    public static long CompareExchange(ref long location1, long value, long comparand) => throw null!;

    [Writes("location1")]
    [Ensures("v == old(location1) && (location1 == value || location1 == old(location1))")]
    public static T CompareExchange<T>(ref T location1, [Keeps] T value, T comparand) => throw null!;
}
