using System;

namespace Refine.Specs;

[SpecFor(typeof(ArgumentException))]
public static class ArgumentExceptionSpec
{
    [NoThrow]
    [ThrowsIf("argument == null || argument.Length == 0")]
    public static void ThrowIfNullOrEmpty(string argument, string paramName) => throw null!;

    [NoThrow]
    [ThrowsIf("argument == null || argument.Length == 0 || string.IsNullOrWhiteSpace(argument)")]
    public static void ThrowIfNullOrWhiteSpace(string argument, string paramName) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static ArgumentException New(string message) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static ArgumentException New(string message, string paramName) => throw null!;
}
