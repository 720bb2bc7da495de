using System;

namespace Refine.Specs;

[SpecFor(typeof(MathF))]
public static class MathFSpec
{
    [Reflect, NoThrow]
    [return: Refine("float.IsNaN(x) || float.IsNaN(y) ? float.IsNaN(v) : v == (x <= y ? x : y)")]
    public static float Min(float x, float y) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("float.IsNaN(x) || float.IsNaN(y) ? float.IsNaN(v) : v == (x >= y ? x : y)")]
    public static float Max(float x, float y) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("float.IsNaN(x) ? float.IsNaN(v) : v == (x < 0 ? -x : x)")]
    public static float Abs(float x) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("x >= 0 ? v >= 0 : float.IsNaN(v)")]
    public static float Sqrt(float x) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(x >= 0, v >= 0) && Implies(x <= 0, v <= 0)")]
    public static float Floor(float x) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(x >= 0, v >= 0) && Implies(x <= 0, v <= 0)")]
    public static float Ceiling(float x) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(x >= 0, v >= 0) && Implies(x <= 0, v <= 0)")]
    public static float Round(float x) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(x >= 0, v >= 0) && Implies(x <= 0, v <= 0)")]
    public static float Truncate(float x) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("float.IsFinite(x) ? -1 <= v && v <= 1 : float.IsNaN(v)")]
    public static float Sin(float x) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("float.IsFinite(x) ? -1 <= v && v <= 1 : float.IsNaN(v)")]
    public static float Cos(float x) => throw null!;

    [Reflect, NoThrow]
    public static float Pow(float x, float y) => throw null!;
}
