using System;

namespace Refine.Specs;

// Every comparison with NaN is false, so each fact either excludes NaN or says where it goes.
public static partial class MathSpec
{
    [Reflect, NoThrow]
    [return: Refine("double.IsNaN(val1) || double.IsNaN(val2) ? double.IsNaN(v) : v == (val1 <= val2 ? val1 : val2)")]
    public static double Min(double val1, double val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("double.IsNaN(val1) || double.IsNaN(val2) ? double.IsNaN(v) : v == (val1 >= val2 ? val1 : val2)")]
    public static double Max(double val1, double val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("float.IsNaN(val1) || float.IsNaN(val2) ? float.IsNaN(v) : v == (val1 <= val2 ? val1 : val2)")]
    public static float Min(float val1, float val2) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("float.IsNaN(val1) || float.IsNaN(val2) ? float.IsNaN(v) : v == (val1 >= val2 ? val1 : val2)")]
    public static float Max(float val1, float val2) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("Implies(double.IsNaN(value), double.IsNaN(v))")]
    [return: Refine("Implies(!double.IsNaN(value) && min <= max, v == (value < min ? min : value > max ? max : value))")]
    public static double Clamp(double value, double min, [Refine("!(min > v)")] double max) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("Implies(float.IsNaN(value), float.IsNaN(v))")]
    [return: Refine("Implies(!float.IsNaN(value) && min <= max, v == (value < min ? min : value > max ? max : value))")]
    public static float Clamp(float value, float min, [Refine("!(min > v)")] float max) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("double.IsNaN(value) ? double.IsNaN(v) : v == (value < 0 ? -value : value)")]
    public static double Abs(double value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("float.IsNaN(value) ? float.IsNaN(v) : v == (value < 0 ? -value : value)")]
    public static float Abs(float value) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArithmeticException))]
    [return: Refine("v == (value < 0 ? -1 : value > 0 ? 1 : 0)")]
    public static int Sign([Refine("!double.IsNaN(v)")] double value) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArithmeticException))]
    [return: Refine("v == (value < 0 ? -1 : value > 0 ? 1 : 0)")]
    public static int Sign([Refine("!float.IsNaN(v)")] float value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("d >= 0 ? v >= 0 && (v > 0) == (d > 0) && (d >= 1 ? 1 <= v && v <= d : v <= 1) : double.IsNaN(v)")]
    public static double Sqrt(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("double.IsNaN(d) ? double.IsNaN(v) : d - 1 <= v && v <= d && (v >= 0) == (d >= 0) && (v >= 1) == (d >= 1)")]
    public static double Floor(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("double.IsNaN(a) ? double.IsNaN(v) : a <= v && v <= a + 1 && (a > 0 ? v >= 1 : v <= 0) && Implies(a > -1, v >= 0)")]
    public static double Ceiling(double a) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("double.IsNaN(d) ? double.IsNaN(v) : d >= 0 ? 0 <= v && v <= d : d <= v && v <= 0")]
    public static double Truncate(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("double.IsNaN(a) ? double.IsNaN(v) : a - 0.5 <= v && v <= a + 0.5 && (a >= 0 ? v >= 0 : v <= 0) && Implies(a >= 1, v >= 1)")]
    public static double Round(double a) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Implies(value >= 0, v >= 0) && Implies(value <= 0, v <= 0)")]
    public static double Round(double value, [InRange(0, 15)] int digits) => throw null!;

    [Reflect]
    [return: Refine("Implies(value >= 0, v >= 0) && Implies(value <= 0, v <= 0)")]
    public static double Round(double value, MidpointRounding mode) => throw null!;

    [Reflect, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Implies(value >= 0, v >= 0) && Implies(value <= 0, v <= 0)")]
    public static double Round(double value, [InRange(0, 15)] int digits, MidpointRounding mode) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("double.IsFinite(a) ? -1 <= v && v <= 1 : double.IsNaN(v)")]
    public static double Sin(double a) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("double.IsFinite(d) ? -1 <= v && v <= 1 : double.IsNaN(v)")]
    public static double Cos(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("double.IsNaN(value) || (-1 <= v && v <= 1)")]
    public static double Tanh(double value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("double.IsNaN(d) || v >= 0")]
    public static double Exp(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies((x > 0 && !double.IsNaN(y)) || (x == 0 && y >= 0), v >= 0) && Implies(x >= 1 && y >= 0, v >= 1)")]
    [return: Refine("Implies(y == 2 && !double.IsNaN(x), v >= 0)")]
    public static double Pow(double x, double y) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(d >= 1, v >= 0) && Implies(d > 0 && double.IsFinite(d), double.IsFinite(v))")]
    public static double Log(double d) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(x >= 1, v >= 0) && Implies(x > 0 && double.IsFinite(x), double.IsFinite(v))")]
    public static double Log2(double x) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(d >= 1, v >= 0) && Implies(d > 0 && double.IsFinite(d), double.IsFinite(v))")]
    public static double Log10(double d) => throw null!;

    [Reflect, NoThrow]
    public static double Log(double a, double newBase) => throw null!;

    [Reflect, NoThrow]
    public static double Tan(double a) => throw null!;

    [Reflect, NoThrow]
    public static double Asin(double d) => throw null!;

    [Reflect, NoThrow]
    public static double Acos(double d) => throw null!;

    [Reflect, NoThrow]
    public static double Atan(double d) => throw null!;

    [Reflect, NoThrow]
    public static double Sinh(double value) => throw null!;

    [Reflect, NoThrow]
    public static double Cosh(double value) => throw null!;

    [Reflect, NoThrow]
    public static double Cbrt(double d) => throw null!;

    [Reflect, NoThrow]
    public static double Atan2(double y, double x) => throw null!;
}
