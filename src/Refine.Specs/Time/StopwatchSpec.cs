using System;
using System.Diagnostics;

namespace Refine.Specs;

[SpecFor(typeof(Stopwatch))]
public static class StopwatchSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static Stopwatch New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static Stopwatch StartNew() => throw null!;

    [NoThrow, Writes("self")]
    public static void Start(Stopwatch self) => throw null!;

    [NoThrow, Writes("self")]
    public static void Stop(Stopwatch self) => throw null!;

    [NoThrow, Writes("self")]
    public static void Restart(Stopwatch self) => throw null!;

    [NoThrow]
    [return: NonNegative]
    public static long get_ElapsedMilliseconds(Stopwatch self) => throw null!;

    [NoThrow]
    [return: Refine("v.Ticks >= 0")]
    public static TimeSpan get_Elapsed(Stopwatch self) => throw null!;

    [NoThrow]
    public static long GetTimestamp() => throw null!;
}
