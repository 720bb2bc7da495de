using System;

namespace Refine.Specs;

[SpecFor(typeof(FormatException))]
public static class FormatExceptionSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static FormatException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static FormatException New(string message) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static FormatException New(string message, [Keeps] Exception innerException) => throw null!;
}
