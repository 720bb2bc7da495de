using System;

namespace Refine.Specs;

[SpecFor(typeof(NotImplementedException))]
public static class NotImplementedExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static NotImplementedException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static NotImplementedException New(string message) => throw null!;
}
