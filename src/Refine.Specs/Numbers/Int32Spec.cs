using System;
using System.Globalization;

namespace Refine.Specs;

[SpecFor(typeof(int))]
public static class Int32Spec
{
    [Reflect, NoThrow]
    [return: Refine("v == (x <= y ? x : y)")]
    public static int Min(int x, int y) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (x >= y ? x : y)")]
    public static int Max(int x, int y) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static int Clamp(int value, int min, [Refine("v >= min")] int max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(OverflowException))]
    [return: Refine("v == (value < 0 ? -value : value)")]
    public static int Abs([Refine("v != int.MinValue")] int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0 ? -1 : value > 0 ? 1 : 0)")]
    public static int Sign(int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value < 0)")]
    public static bool IsNegative(int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value >= 0)")]
    public static bool IsPositive(int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value % 2 == 0)")]
    public static bool IsEvenInteger(int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value % 2 != 0)")]
    public static bool IsOddInteger(int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(v, value > 0)")]
    public static bool IsPow2(int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v < 0) == (self < value) && (v == 0) == (self == value)")]
    public static int CompareTo(int self, int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == obj)")]
    public static bool Equals(int self, int obj) => throw null!;

    [Reflect, NoThrow]
    public static int GetHashCode(int self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length > 0")]
    public static string ToString(int self) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(int self, string format) => throw null!;

    [return: Refine("v.Length > 0")]
    public static string ToString(int self, IFormatProvider provider) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(int self, string format, IFormatProvider provider) => throw null!;

    public static int Parse(string s) => throw null!;

    public static int Parse(string s, IFormatProvider provider) => throw null!;

    public static int Parse(string s, NumberStyles style) => throw null!;

    public static int Parse(string s, NumberStyles style, IFormatProvider provider) => throw null!;

    public static int Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider) => throw null!;

    [NoThrow]
    [Ensures("v ? s != null && s.Length > 0 : result == 0")]
    public static bool TryParse(string s, out int result) => throw null!;

    [NoThrow]
    [Ensures("v ? s.Length > 0 : result == 0")]
    public static bool TryParse(ReadOnlySpan<char> s, out int result) => throw null!;

    [Ensures("v || result == 0")]
    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out int result) => throw null!;

    [Ensures("v || result == 0")]
    public static bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out int result) => throw null!;

    [Writes("destination")]
    [Ensures("0 <= charsWritten && charsWritten <= destination.Length")]
    public static bool TryFormat(
        int self,
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider provider) => throw null!;

    [Throws(typeof(DivideByZeroException))]
    [return: Refine("v.Quotient == left / right && v.Remainder == left % right")]
    public static (int Quotient, int Remainder) DivRem(int left, [Refine("v != 0")] int right) => throw null!;
}
