using System;
using System.Threading;

namespace Refine.Specs;

[SpecFor(typeof(SemaphoreSlim))]
public static class SemaphoreSlimSpec
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v)")]
    public static SemaphoreSlim New([NonNegative] int initialCount) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v)")]
    public static SemaphoreSlim New([NonNegative] int initialCount, [Refine("v > 0 && v >= initialCount")] int maxCount) => throw null!;
}
