using System;

namespace Refine.Specs;

[SpecFor(typeof(Random))]
public static class RandomSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static Random New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static Random New(int Seed) => throw null!;

    [NoThrow]
    public static Random get_Shared() => throw null!;

    [NoThrow, Writes("self")]
    [return: Refine("0 <= v && v < int.MaxValue")]
    public static int Next(Random self) => throw null!;

    [NoThrow, Writes("self")]
    [return: Refine("0 <= v && v < long.MaxValue")]
    public static long NextInt64(Random self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [return: Refine("0 <= v && (v < maxValue || v == 0)")]
    public static int Next(Random self, [NonNegative] int maxValue) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [return: Refine("0 <= v && (v < maxValue || v == 0)")]
    public static long NextInt64(Random self, [NonNegative] long maxValue) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [return: Refine("minValue <= v && (v < maxValue || v == minValue)")]
    public static int Next(Random self, int minValue, [Refine("v >= minValue")] int maxValue) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [return: Refine("minValue <= v && (v < maxValue || v == minValue)")]
    public static long NextInt64(Random self, long minValue, [Refine("v >= minValue")] long maxValue) => throw null!;

    [NoThrow, Writes("self")]
    [return: Refine("0 <= v && v < 1")]
    public static double NextDouble(Random self) => throw null!;

    [NoThrow, Writes("self")]
    [return: Refine("0 <= v && v < 1")]
    public static float NextSingle(Random self) => throw null!;

    [NoThrow, Writes("self", "buffer")]
    public static void NextBytes(Random self, byte[] buffer) => throw null!;

    [NoThrow, Writes("self", "buffer")]
    public static void NextBytes(Random self, Span<byte> buffer) => throw null!;

    [NoThrow, Writes("self", "values")]
    [Ensures("Forall(0, values.Length, i => Exists(0, values.Length, j => values[i] == old(values[j])))")]
    public static void Shuffle<T>(Random self, T[] values) => throw null!;

    [NoThrow, Writes("self", "values")]
    [Ensures("Forall(0, values.Length, i => Exists(0, values.Length, j => values[i] == old(values[j])))")]
    public static void Shuffle<T>(Random self, Span<T> values) => throw null!;

    [NoThrow, Writes("self")]
    [return: Refine("Fresh(v) && v.Length == length")]
    public static T[] GetItems<[Parametric] T>(
        Random self,
        [Refine("v.Length > 0"), Throws(typeof(ArgumentException))] T[] choices,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int length) => throw null!;

    [NoThrow, Writes("self")]
    [return: Refine("Fresh(v) && v.Length == length")]
    public static T[] GetItems<[Parametric] T>(
        Random self,
        [Refine("v.Length > 0"), Throws(typeof(ArgumentException))] ReadOnlySpan<T> choices,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int length) => throw null!;
}
