using System;
using System.Threading;

namespace Refine.Specs;

[SpecFor(typeof(Volatile))]
public static class VolatileSpec
{
    [NoThrow]
    [Ensures("v == old(location) && location == old(location)")]
    public static bool Read(ref bool location) => throw null!;

    [NoThrow]
    [Ensures("v == old(location) && location == old(location)")]
    public static int Read(ref int location) => throw null!;

    [NoThrow]
    [Ensures("v == old(location) && location == old(location)")]
    public static long Read(ref long location) => throw null!;

    [NoThrow, Writes("location")]
    [Ensures("location == value")]
    public static void Write(ref bool location, bool value) => throw null!;

    [NoThrow, Writes("location")]
    [Ensures("location == value")]
    public static void Write(ref int location, int value) => throw null!;

    [NoThrow, Writes("location")]
    [Ensures("location == value")]
    public static void Write(ref long location, long value) => throw null!;

    [NoThrow, Writes("location")]
    [Ensures("location == value")]
    public static void Write<T>(ref T location, [Keeps] T value) where T : class => throw null!;
}
