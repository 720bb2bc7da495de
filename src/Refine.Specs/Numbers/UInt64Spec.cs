using System;

namespace Refine.Specs;

[SpecFor(typeof(ulong))]
public static class UInt64Spec
{
    [Reflect, NoThrow]
    [return: Refine("v == (x <= y ? x : y)")]
    public static ulong Min(ulong x, ulong y) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (x >= y ? x : y)")]
    public static ulong Max(ulong x, ulong y) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static ulong Clamp(ulong value, ulong min, [Refine("v >= min")] ulong max) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v < 0) == (self < value) && (v == 0) == (self == value)")]
    public static int CompareTo(ulong self, ulong value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == obj)")]
    public static bool Equals(ulong self, ulong obj) => throw null!;

    [Reflect, NoThrow]
    public static int GetHashCode(ulong self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length > 0")]
    public static string ToString(ulong self) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(ulong self, string format) => throw null!;

    [return: Refine("v.Length > 0")]
    public static string ToString(ulong self, IFormatProvider provider) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(ulong self, string format, IFormatProvider provider) => throw null!;

    public static ulong Parse(string s) => throw null!;

    [NoThrow]
    [Ensures("v ? s != null && s.Length > 0 : result == 0")]
    public static bool TryParse(string s, out ulong result) => throw null!;

    [NoThrow]
    [Ensures("v ? s.Length > 0 : result == 0")]
    public static bool TryParse(ReadOnlySpan<char> s, out ulong result) => throw null!;

    [Writes("destination")]
    [Ensures("0 <= charsWritten && charsWritten <= destination.Length")]
    public static bool TryFormat(
        ulong self,
        Span<char> destination,
        out int charsWritten,
        ReadOnlySpan<char> format,
        IFormatProvider provider) => throw null!;
}
