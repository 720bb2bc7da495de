using System;

namespace Refine.Specs;

[SpecFor(typeof(ArgumentNullException))]
public static class ArgumentNullExceptionSpec
{
    [NoThrow]
    [ThrowsIf("argument == null")]
    public static void ThrowIfNull(object argument, string paramName) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static ArgumentNullException New(string paramName) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static ArgumentNullException New(string paramName, string message) => throw null!;
}
