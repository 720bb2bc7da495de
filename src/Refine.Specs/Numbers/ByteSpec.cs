using System;

namespace Refine.Specs;

[SpecFor(typeof(byte))]
public static class ByteSpec
{
    [Reflect, NoThrow]
    [return: Refine("v == (x <= y ? x : y)")]
    public static byte Min(byte x, byte y) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (x >= y ? x : y)")]
    public static byte Max(byte x, byte y) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static byte Clamp(byte value, byte min, [Refine("v >= min")] byte max) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v < 0) == (self < value) && (v == 0) == (self == value)")]
    public static int CompareTo(byte self, byte value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == obj)")]
    public static bool Equals(byte self, byte obj) => throw null!;

    [Reflect, NoThrow]
    public static int GetHashCode(byte self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length > 0")]
    public static string ToString(byte self) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(byte self, string format) => throw null!;

    [return: Refine("v.Length > 0")]
    public static string ToString(byte self, IFormatProvider provider) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(byte self, string format, IFormatProvider provider) => throw null!;

    public static byte Parse(string s) => throw null!;

    [NoThrow]
    [Ensures("v ? s != null && s.Length > 0 : result == 0")]
    public static bool TryParse(string s, out byte result) => throw null!;

    [NoThrow]
    [Ensures("v ? s.Length > 0 : result == 0")]
    public static bool TryParse(ReadOnlySpan<char> s, out byte result) => throw null!;
}
