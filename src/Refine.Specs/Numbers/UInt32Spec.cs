using System;

namespace Refine.Specs;

[SpecFor(typeof(uint))]
public static class UInt32Spec
{
    [Reflect, NoThrow]
    [return: Refine("v == (x <= y ? x : y)")]
    public static uint Min(uint x, uint y) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (x >= y ? x : y)")]
    public static uint Max(uint x, uint y) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static uint Clamp(uint value, uint min, [Refine("v >= min")] uint max) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v < 0) == (self < value) && (v == 0) == (self == value)")]
    public static int CompareTo(uint self, uint value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == obj)")]
    public static bool Equals(uint self, uint obj) => throw null!;

    [Reflect, NoThrow]
    public static int GetHashCode(uint self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length > 0")]
    public static string ToString(uint self) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(uint self, string format) => throw null!;

    [return: Refine("v.Length > 0")]
    public static string ToString(uint self, IFormatProvider provider) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(uint self, string format, IFormatProvider provider) => throw null!;

    public static uint Parse(string s) => throw null!;

    [NoThrow]
    [Ensures("v ? s != null && s.Length > 0 : result == 0")]
    public static bool TryParse(string s, out uint result) => throw null!;

    [NoThrow]
    [Ensures("v ? s.Length > 0 : result == 0")]
    public static bool TryParse(ReadOnlySpan<char> s, out uint result) => throw null!;

    [Writes("destination")]
    [Ensures("0 <= charsWritten && charsWritten <= destination.Length")]
    public static bool TryFormat(
        uint self,
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider provider) => throw null!;
}
