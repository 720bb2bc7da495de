using System;

namespace Refine.Specs;

[SpecFor(typeof(Exception))]
public static class ExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static Exception New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static Exception New(string message) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static Exception New(string message, [Keeps] Exception innerException) => throw null!;
}
