using System;
using System.Text;

namespace Refine.Specs;

[SpecFor(typeof(Encoding))]
public static class EncodingSpec
{
    [NoThrow]
    public static Encoding get_UTF8() => throw null!;

    [NoThrow]
    public static Encoding get_ASCII() => throw null!;

    [NoThrow]
    public static Encoding get_Unicode() => throw null!;

    [NoThrow]
    public static Encoding get_Latin1() => throw null!;

    [return: Refine("Fresh(v)")]
    public static byte[] GetBytes(Encoding self, string s) => throw null!;

    [return: Refine("Fresh(v)")]
    public static byte[] GetBytes(Encoding self, char[] chars) => throw null!;

    [Writes("bytes")]
    [return: Refine("0 <= v && v <= bytes.Length")]
    public static int GetBytes(Encoding self, ReadOnlySpan<char> chars, Span<byte> bytes) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("bytes")]
    [return: Refine("0 <= v && byteIndex + v <= bytes.Length")]
    public static int GetBytes(
        Encoding self,
        string s,
        [NonNegative] int charIndex,
        [Refine("0 <= v && charIndex + v <= s.Length")] int charCount,
        byte[] bytes,
        [Refine("0 <= v && v <= bytes.Length")] int byteIndex) => throw null!;

    [Writes("chars")]
    [return: Refine("0 <= v && v <= chars.Length")]
    public static int GetChars(Encoding self, ReadOnlySpan<byte> bytes, Span<char> chars) => throw null!;

    public static string GetString(Encoding self, byte[] bytes) => throw null!;

    public static string GetString(Encoding self, ReadOnlySpan<byte> bytes) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    public static string GetString(
        Encoding self,
        byte[] bytes,
        [NonNegative] int index,
        [Refine("0 <= v && index + v <= bytes.Length")] int count) => throw null!;

    [return: NonNegative]
    public static int GetByteCount(Encoding self, string s) => throw null!;

    [return: NonNegative]
    public static int GetByteCount(Encoding self, ReadOnlySpan<char> chars) => throw null!;

    [return: NonNegative]
    public static int GetCharCount(Encoding self, ReadOnlySpan<byte> bytes) => throw null!;

    // A count whose answer would overflow throws the same exception as a negative one.
    [return: NonNegative]
    public static int GetMaxByteCount(Encoding self, [NonNegative] int charCount) => throw null!;

    [return: NonNegative]
    public static int GetMaxCharCount(Encoding self, [NonNegative] int byteCount) => throw null!;
}
