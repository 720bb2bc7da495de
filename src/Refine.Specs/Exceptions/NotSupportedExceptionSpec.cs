using System;

namespace Refine.Specs;

[SpecFor(typeof(NotSupportedException))]
public static class NotSupportedExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static NotSupportedException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static NotSupportedException New(string message) => throw null!;
}
