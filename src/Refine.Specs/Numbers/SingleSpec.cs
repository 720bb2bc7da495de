using System;
using System.Globalization;

namespace Refine.Specs;

[SpecFor(typeof(float))]
public static class SingleSpec
{
    [Reflect, NoThrow]
    [return: Refine("v == (f != f)")]
    public static bool IsNaN(float f) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (float.MinValue <= f && f <= float.MaxValue)")]
    public static bool IsFinite(float f) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (f < float.MinValue || f > float.MaxValue)")]
    public static bool IsInfinity(float f) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (f > float.MaxValue)")]
    public static bool IsPositiveInfinity(float f) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (f < float.MinValue)")]
    public static bool IsNegativeInfinity(float f) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(self < value, v < 0) && Implies(self > value, v > 0) && Implies(self == value, v == 0)")]
    public static int CompareTo(float self, float value) => throw null!;

    [NoThrow]
    public static string ToString(float self) => throw null!;

    public static string ToString(float self, string format) => throw null!;

    public static string ToString(float self, IFormatProvider provider) => throw null!;

    public static string ToString(float self, string format, IFormatProvider provider) => throw null!;

    public static float Parse(string s) => throw null!;

    public static float Parse(string s, IFormatProvider provider) => throw null!;

    [NoThrow]
    [Ensures("v || result == 0")]
    public static bool TryParse(string s, out float result) => throw null!;

    [Ensures("v || result == 0")]
    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out float result) => throw null!;
}
