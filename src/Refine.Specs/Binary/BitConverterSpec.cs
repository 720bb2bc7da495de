using System;

namespace Refine.Specs;

[SpecFor(typeof(BitConverter))]
public static class BitConverterSpec
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 1")]
    public static byte[] GetBytes(bool value) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 2")]
    public static byte[] GetBytes(char value) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 2")]
    public static byte[] GetBytes(short value) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 2")]
    public static byte[] GetBytes(ushort value) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 4")]
    public static byte[] GetBytes(int value) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 4")]
    public static byte[] GetBytes(uint value) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 8")]
    public static byte[] GetBytes(long value) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 8")]
    public static byte[] GetBytes(ulong value) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 4")]
    public static byte[] GetBytes(float value) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 8")]
    public static byte[] GetBytes(double value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("startIndex + 2 <= value.Length")]
    public static short ToInt16(
        byte[] value,
        [Refine("0 <= v && v < value.Length"), Throws(typeof(ArgumentOutOfRangeException))] int startIndex) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("startIndex + 2 <= value.Length")]
    public static ushort ToUInt16(
        byte[] value,
        [Refine("0 <= v && v < value.Length"), Throws(typeof(ArgumentOutOfRangeException))] int startIndex) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("startIndex + 4 <= value.Length")]
    public static int ToInt32(
        byte[] value,
        [Refine("0 <= v && v < value.Length"), Throws(typeof(ArgumentOutOfRangeException))] int startIndex) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("startIndex + 4 <= value.Length")]
    public static uint ToUInt32(
        byte[] value,
        [Refine("0 <= v && v < value.Length"), Throws(typeof(ArgumentOutOfRangeException))] int startIndex) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("startIndex + 8 <= value.Length")]
    public static long ToInt64(
        byte[] value,
        [Refine("0 <= v && v < value.Length"), Throws(typeof(ArgumentOutOfRangeException))] int startIndex) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("startIndex + 8 <= value.Length")]
    public static ulong ToUInt64(
        byte[] value,
        [Refine("0 <= v && v < value.Length"), Throws(typeof(ArgumentOutOfRangeException))] int startIndex) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("startIndex + 4 <= value.Length")]
    public static float ToSingle(
        byte[] value,
        [Refine("0 <= v && v < value.Length"), Throws(typeof(ArgumentOutOfRangeException))] int startIndex) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("startIndex + 8 <= value.Length")]
    public static double ToDouble(
        byte[] value,
        [Refine("0 <= v && v < value.Length"), Throws(typeof(ArgumentOutOfRangeException))] int startIndex) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static short ToInt16([Refine("v.Length >= 2")] ReadOnlySpan<byte> value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static ushort ToUInt16([Refine("v.Length >= 2")] ReadOnlySpan<byte> value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static int ToInt32([Refine("v.Length >= 4")] ReadOnlySpan<byte> value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static uint ToUInt32([Refine("v.Length >= 4")] ReadOnlySpan<byte> value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static long ToInt64([Refine("v.Length >= 8")] ReadOnlySpan<byte> value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static ulong ToUInt64([Refine("v.Length >= 8")] ReadOnlySpan<byte> value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static float ToSingle([Refine("v.Length >= 4")] ReadOnlySpan<byte> value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static double ToDouble([Refine("v.Length >= 8")] ReadOnlySpan<byte> value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 4)")]
    public static bool TryWriteBytes(Span<byte> destination, int value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 4)")]
    public static bool TryWriteBytes(Span<byte> destination, uint value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 8)")]
    public static bool TryWriteBytes(Span<byte> destination, long value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 8)")]
    public static bool TryWriteBytes(Span<byte> destination, ulong value) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == Math.Max(0, 3 * value.Length - 1)")]
    public static string ToString(byte[] value) => throw null!;

    [NoThrow]
    public static long DoubleToInt64Bits(double value) => throw null!;

    [NoThrow]
    public static double Int64BitsToDouble(long value) => throw null!;

    [NoThrow]
    public static int SingleToInt32Bits(float value) => throw null!;

    [NoThrow]
    public static float Int32BitsToSingle(int value) => throw null!;
}
