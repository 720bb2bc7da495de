using System;
using System.Threading;

namespace Refine.Specs;

[SpecFor(typeof(CancellationTokenSource))]
public static class CancellationTokenSourceSpec
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static CancellationTokenSource New([Refine("v >= -1")] int millisecondsDelay) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    public static void CancelAfter(CancellationTokenSource self, [Refine("v >= -1")] int millisecondsDelay) => throw null!;
}
