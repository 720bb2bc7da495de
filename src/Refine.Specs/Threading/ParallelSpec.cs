using System;
using System.Threading.Tasks;

namespace Refine.Specs;

[SpecFor(typeof(Parallel))]
public static class ParallelSpec
{
    public static ParallelLoopResult For(
        int fromInclusive,
        int toExclusive,
        [Requires("i => fromInclusive <= i && i < toExclusive")] Action<int> body) => throw null!;

    public static ParallelLoopResult For(
        long fromInclusive,
        long toExclusive,
        [Requires("i => fromInclusive <= i && i < toExclusive")] Action<long> body) => throw null!;

    public static ParallelLoopResult For(
        int fromInclusive,
        int toExclusive,
        ParallelOptions parallelOptions,
        [Requires("i => fromInclusive <= i && i < toExclusive")] Action<int> body) => throw null!;
}
