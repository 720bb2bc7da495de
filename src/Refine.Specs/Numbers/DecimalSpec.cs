using System;

namespace Refine.Specs;

[SpecFor(typeof(decimal))]
public static class DecimalSpec
{
    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Implies(d >= 0, v >= 0) && Implies(d <= 0, v <= 0)")]
    public static decimal Round(decimal d, [InRange(0, 28)] int decimals) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v < 0) == (self < value) && (v == 0) == (self == value)")]
    public static int CompareTo(decimal self, decimal value) => throw null!;

    [NoThrow]
    [return: Refine("v.Length > 0")]
    public static string ToString(decimal self) => throw null!;

    public static string ToString(decimal self, string format) => throw null!;

    [return: Refine("v.Length > 0")]
    public static string ToString(decimal self, IFormatProvider provider) => throw null!;

    public static string ToString(decimal self, string format, IFormatProvider provider) => throw null!;

    public static decimal Parse(string s) => throw null!;

    public static decimal Parse(string s, IFormatProvider provider) => throw null!;

    [NoThrow]
    [Ensures("v || result == 0")]
    public static bool TryParse(string s, out decimal result) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 4")]
    public static int[] GetBits(decimal d) => throw null!;
}
