using System;

namespace Refine.Specs;

[SpecFor(typeof(InvalidOperationException))]
public static class InvalidOperationExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static InvalidOperationException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static InvalidOperationException New(string message) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static InvalidOperationException New(string message, [Keeps] Exception innerException) => throw null!;
}
