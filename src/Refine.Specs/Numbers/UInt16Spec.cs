using System;

namespace Refine.Specs;

[SpecFor(typeof(ushort))]
public static class UInt16Spec
{
    [Reflect, NoThrow]
    [return: Refine("v == (x <= y ? x : y)")]
    public static ushort Min(ushort x, ushort y) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (x >= y ? x : y)")]
    public static ushort Max(ushort x, ushort y) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static ushort Clamp(ushort value, ushort min, [Refine("v >= min")] ushort max) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v < 0) == (self < value) && (v == 0) == (self == value)")]
    public static int CompareTo(ushort self, ushort value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == obj)")]
    public static bool Equals(ushort self, ushort obj) => throw null!;

    [Reflect, NoThrow]
    public static int GetHashCode(ushort self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length > 0")]
    public static string ToString(ushort self) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(ushort self, string format) => throw null!;

    [return: Refine("v.Length > 0")]
    public static string ToString(ushort self, IFormatProvider provider) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(ushort self, string format, IFormatProvider provider) => throw null!;

    public static ushort Parse(string s) => throw null!;

    [NoThrow]
    [Ensures("v ? s != null && s.Length > 0 : result == 0")]
    public static bool TryParse(string s, out ushort result) => throw null!;

    [NoThrow]
    [Ensures("v ? s.Length > 0 : result == 0")]
    public static bool TryParse(ReadOnlySpan<char> s, out ushort result) => throw null!;
}
