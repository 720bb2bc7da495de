using System;
using System.Numerics;

namespace Refine.Specs;

[SpecFor(typeof(BitOperations))]
public static class BitOperationsSpec
{
    [Reflect, NoThrow]
    [return: Refine("0 <= v && v <= 32 && (v == 0) == (value == 0)")]
    public static int PopCount(uint value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= v && v <= 64 && (v == 0) == (value == 0)")]
    public static int PopCount(ulong value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= v && v <= 32 && (v == 32) == (value == 0)")]
    public static int LeadingZeroCount(uint value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= v && v <= 64 && (v == 64) == (value == 0)")]
    public static int LeadingZeroCount(ulong value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= v && v <= 32 && (v == 32) == (value == 0)")]
    public static int TrailingZeroCount(int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= v && v <= 32 && (v == 32) == (value == 0)")]
    public static int TrailingZeroCount(uint value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= v && v <= 64 && (v == 64) == (value == 0)")]
    public static int TrailingZeroCount(long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= v && v <= 64 && (v == 64) == (value == 0)")]
    public static int TrailingZeroCount(ulong value) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 31)]
    public static int Log2(uint value) => throw null!;

    [Reflect, NoThrow]
    [return: InRange(0, 63)]
    public static int Log2(ulong value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(v, value > 0)")]
    public static bool IsPow2(int value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(v, value > 0)")]
    public static bool IsPow2(uint value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(v, value > 0)")]
    public static bool IsPow2(long value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(v, value > 0)")]
    public static bool IsPow2(ulong value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("value == 0 || value > 0x80000000 ? v == 0 : value <= v && v < 2 * value")]
    public static uint RoundUpToPowerOf2(uint value) => throw null!;

    [Reflect, NoThrow]
    public static uint RotateLeft(uint value, int offset) => throw null!;

    [Reflect, NoThrow]
    public static uint RotateRight(uint value, int offset) => throw null!;

    [Reflect, NoThrow]
    public static ulong RotateLeft(ulong value, int offset) => throw null!;

    [Reflect, NoThrow]
    public static ulong RotateRight(ulong value, int offset) => throw null!;
}
