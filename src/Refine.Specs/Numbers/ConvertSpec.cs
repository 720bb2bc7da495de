using System;

namespace Refine.Specs;

[SpecFor(typeof(Convert))]
public static class ConvertSpec
{
    public static int ToInt32(long value) => throw null!;

    public static int ToInt32(double value) => throw null!;

    public static int ToInt32(decimal value) => throw null!;

    public static int ToInt32(string value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == value")]
    public static int ToInt32(char value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value ? 1 : 0)")]
    public static int ToInt32(bool value) => throw null!;

    public static long ToInt64(double value) => throw null!;

    public static long ToInt64(string value) => throw null!;

    public static int ToInt32(string value, int fromBase) => throw null!;

    public static long ToInt64(string value, int fromBase) => throw null!;

    public static double ToDouble(int value) => throw null!;

    public static double ToDouble(long value) => throw null!;

    public static double ToDouble(string value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v.Length > 0")]
    public static string ToString(int value, [Refine("v is 2 or 8 or 10 or 16")] int toBase) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("v.Length > 0")]
    public static string ToString(long value, [Refine("v is 2 or 8 or 10 or 16")] int toBase) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 2 * inArray.Length")]
    public static string ToHexString(byte[] inArray) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 2 * bytes.Length")]
    public static string ToHexString(ReadOnlySpan<byte> bytes) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == (inArray.Length + 2) / 3 * 4")]
    public static string ToBase64String(byte[] inArray) => throw null!;

    [return: Refine("Fresh(v) && v.Length <= s.Length")]
    public static byte[] FromBase64String(string s) => throw null!;

    [return: Refine("Fresh(v) && 2 * v.Length == s.Length")]
    public static byte[] FromHexString(string s) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 2 * inArray.Length")]
    public static string ToHexStringLower(byte[] inArray) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 2 * bytes.Length")]
    public static string ToHexStringLower(ReadOnlySpan<byte> bytes) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == 2 * length")]
    public static string ToHexString(
        byte[] inArray,
        [Refine("0 <= v && v <= inArray.Length")] int offset,
        [Refine("0 <= v && offset + v <= inArray.Length")] int length) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == (length + 2) / 3 * 4")]
    public static string ToBase64String(
        byte[] inArray,
        [Refine("0 <= v && v <= inArray.Length")] int offset,
        [Refine("0 <= v && offset + v <= inArray.Length")] int length) => throw null!;
}
