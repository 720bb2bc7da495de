using System;
using System.Threading;

namespace Refine.Specs;

[SpecFor(typeof(CancellationToken))]
public static class CancellationTokenSpec
{
    [NoThrow]
    public static CancellationToken get_None() => throw null!;

    [NoThrow]
    public static bool get_IsCancellationRequested(CancellationToken self) => throw null!;

    public static void ThrowIfCancellationRequested(CancellationToken self) => throw null!;
}
