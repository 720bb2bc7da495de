using System;

namespace Refine.Specs;

[SpecFor(typeof(OverflowException))]
public static class OverflowExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static OverflowException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static OverflowException New(string message) => throw null!;
}
