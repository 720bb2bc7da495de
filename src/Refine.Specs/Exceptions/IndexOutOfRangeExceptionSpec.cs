using System;

namespace Refine.Specs;

[SpecFor(typeof(IndexOutOfRangeException))]
public static class IndexOutOfRangeExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static IndexOutOfRangeException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static IndexOutOfRangeException New(string message) => throw null!;
}
