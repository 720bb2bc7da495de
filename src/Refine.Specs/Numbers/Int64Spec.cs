using System;
using System.Globalization;

namespace Refine.Specs;

[SpecFor(typeof(long))]
public static class Int64Spec
{
    [Reflect, NoThrow]
    [return: Refine("v == (x <= y ? x : y)")]
    public static long Min(long x, long y) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (x >= y ? x : y)")]
    public static long Max(long x, long y) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static long Clamp(long value, long min, [Refine("v >= min")] long max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(OverflowException))]
    [return: Refine("v == (value < 0 ? -value : value)")]
    public static long Abs([Refine("v != long.MinValue")] long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0 ? -1 : value > 0 ? 1 : 0)")]
    public static int Sign(long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0)")]
    public static bool IsNegative(long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value >= 0)")]
    public static bool IsPositive(long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value % 2 == 0)")]
    public static bool IsEvenInteger(long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value % 2 != 0)")]
    public static bool IsOddInteger(long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(v, value > 0)")]
    public static bool IsPow2(long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v < 0) == (self < value) && (v == 0) == (self == value)")]
    public static int CompareTo(long self, long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == obj)")]
    public static bool Equals(long self, long obj) => throw null!;

    [Reflect, NoThrow]
    public static int GetHashCode(long self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length > 0")]
    public static string ToString(long self) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(long self, string format) => throw null!;

    [return: Refine("v.Length > 0")]
    public static string ToString(long self, IFormatProvider provider) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(long self, string format, IFormatProvider provider) => throw null!;

    public static long Parse(string s) => throw null!;

    public static long Parse(string s, IFormatProvider provider) => throw null!;

    public static long Parse(string s, NumberStyles style) => throw null!;

    public static long Parse(string s, NumberStyles style, IFormatProvider provider) => throw null!;

    public static long Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider) => throw null!;

    [NoThrow]
    [Ensures("v ? s != null && s.Length > 0 : result == 0")]
    public static bool TryParse(string s, out long result) => throw null!;

    [NoThrow]
    [Ensures("v ? s.Length > 0 : result == 0")]
    public static bool TryParse(ReadOnlySpan<char> s, out long result) => throw null!;

    [Ensures("v || result == 0")]
    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out long result) => throw null!;

    [Ensures("v || result == 0")]
    public static bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out long result) => throw null!;

    [Writes("destination")]
    [Ensures("0 <= charsWritten && charsWritten <= destination.Length")]
    public static bool TryFormat(
        long self,
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider provider) => throw null!;

    [Throws(typeof(DivideByZeroException))]
    [return: Refine("v.Quotient == left / right && v.Remainder == left % right")]
    public static (long Quotient, long Remainder) DivRem(long left, [Refine("v != 0")] long right) => throw null!;
}
