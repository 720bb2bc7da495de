using System;
using System.Globalization;

namespace Refine.Specs;

[SpecFor(typeof(double))]
public static class DoubleSpec
{
    [Reflect, NoThrow]
    [return: Refine("v == (d != d)")]
    public static bool IsNaN(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (double.MinValue <= d && d <= double.MaxValue)")]
    public static bool IsFinite(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (d < double.MinValue || d > double.MaxValue)")]
    public static bool IsInfinity(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (d > double.MaxValue)")]
    public static bool IsPositiveInfinity(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (d < double.MinValue)")]
    public static bool IsNegativeInfinity(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(self < value, v < 0) && Implies(self > value, v > 0) && Implies(self == value, v == 0)")]
    public static int CompareTo(double self, double value) => throw null!;

    [NoThrow]
    public static string ToString(double self) => throw null!;

    public static string ToString(double self, string format) => throw null!;

    public static string ToString(double self, IFormatProvider provider) => throw null!;

    public static string ToString(double self, string format, IFormatProvider provider) => throw null!;

    public static double Parse(string s) => throw null!;

    public static double Parse(string s, IFormatProvider provider) => throw null!;

    [NoThrow]
    [Ensures("v || result == 0")]
    public static bool TryParse(string s, out double result) => throw null!;

    [Ensures("v || result == 0")]
    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out double result) => throw null!;
}
