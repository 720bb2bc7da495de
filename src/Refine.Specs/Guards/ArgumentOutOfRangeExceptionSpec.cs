using System;

namespace Refine.Specs;

[SpecFor(typeof(ArgumentOutOfRangeException))]
public static class ArgumentOutOfRangeExceptionSpec
{
    [NoThrow]
    [ThrowsIf("value < 0")]
    public static void ThrowIfNegative<T>(T value, string paramName) => throw null!;

    [NoThrow]
    [ThrowsIf("value <= 0")]
    public static void ThrowIfNegativeOrZero<T>(T value, string paramName) => throw null!;

    [NoThrow]
    [ThrowsIf("value == 0")]
    public static void ThrowIfZero<T>(T value, string paramName) => throw null!;

    [NoThrow]
    [ThrowsIf("value == other")]
    public static void ThrowIfEqual<T>(T value, T other, string paramName) => throw null!;

    [NoThrow]
    [ThrowsIf("value != other")]
    public static void ThrowIfNotEqual<T>(T value, T other, string paramName) => throw null!;

    [NoThrow]
    [ThrowsIf("value > other")]
    public static void ThrowIfGreaterThan<T>(T value, T other, string paramName) => throw null!;

    [NoThrow]
    [ThrowsIf("value >= other")]
    public static void ThrowIfGreaterThanOrEqual<T>(T value, T other, string paramName) => throw null!;

    [NoThrow]
    [ThrowsIf("value < other")]
    public static void ThrowIfLessThan<T>(T value, T other, string paramName) => throw null!;

    [NoThrow]
    [ThrowsIf("value <= other")]
    public static void ThrowIfLessThanOrEqual<T>(T value, T other, string paramName) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static ArgumentOutOfRangeException New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static ArgumentOutOfRangeException New(string paramName) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static ArgumentOutOfRangeException New(string paramName, string message) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static ArgumentOutOfRangeException New(string paramName, [Keeps] object actualValue, string message) => throw null!;
}
