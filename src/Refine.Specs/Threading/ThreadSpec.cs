using System;
using System.Threading;

namespace Refine.Specs;

[SpecFor(typeof(Thread))]
public static class ThreadSpec
{
    [Throws(typeof(ArgumentOutOfRangeException))]
    public static void Sleep([Refine("v >= -1")] int millisecondsTimeout) => throw null!;
}
