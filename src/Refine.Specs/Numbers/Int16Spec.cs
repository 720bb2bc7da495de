using System;

namespace Refine.Specs;

[SpecFor(typeof(short))]
public static class Int16Spec
{
    [Reflect, NoThrow]
    [return: Refine("v == (x <= y ? x : y)")]
    public static short Min(short x, short y) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (x >= y ? x : y)")]
    public static short Max(short x, short y) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v == (value < min ? min : value > max ? max : value)")]
    public static short Clamp(short value, short min, [Refine("v >= min")] short max) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v < 0) == (self < value) && (v == 0) == (self == value)")]
    public static int CompareTo(short self, short value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == obj)")]
    public static bool Equals(short self, short obj) => throw null!;

    [Reflect, NoThrow]
    public static int GetHashCode(short self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length > 0")]
    public static string ToString(short self) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(short self, string format) => throw null!;

    [return: Refine("v.Length > 0")]
    public static string ToString(short self, IFormatProvider provider) => throw null!;

    [return: Refine("Implies(format != null && format.Length == 2 && format[0] is 'D' or 'd' or 'X' or 'x' or 'B' or 'b' && format[1] <= '9', v.Length >= format[1] - '0')")]
    public static string ToString(short self, string format, IFormatProvider provider) => throw null!;

    public static short Parse(string s) => throw null!;

    [NoThrow]
    [Ensures("v ? s != null && s.Length > 0 : result == 0")]
    public static bool TryParse(string s, out short result) => throw null!;

    [NoThrow]
    [Ensures("v ? s.Length > 0 : result == 0")]
    public static bool TryParse(ReadOnlySpan<char> s, out short result) => throw null!;
}
