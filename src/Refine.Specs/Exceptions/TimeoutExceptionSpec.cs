using System;

namespace Refine.Specs;

[SpecFor(typeof(TimeoutException))]
public static class TimeoutExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static TimeoutException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static TimeoutException New(string message) => throw null!;
}
