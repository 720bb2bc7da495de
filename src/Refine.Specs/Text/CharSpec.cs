using System;
using System.Globalization;

namespace Refine.Specs;

[SpecFor(typeof(char))]
public static class CharSpec
{
    [Reflect, NoThrow]
    [return: Refine("v == (c <= 127)")]
    public static bool IsAscii(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == ('0' <= c && c <= '9')")]
    public static bool IsAsciiDigit(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == ('a' <= c && c <= 'z')")]
    public static bool IsAsciiLetterLower(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == ('A' <= c && c <= 'Z')")]
    public static bool IsAsciiLetterUpper(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (('A' <= c && c <= 'Z') || ('a' <= c && c <= 'z'))")]
    public static bool IsAsciiLetter(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (('0' <= c && c <= '9') || ('A' <= c && c <= 'Z') || ('a' <= c && c <= 'z'))")]
    public static bool IsAsciiLetterOrDigit(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (('0' <= c && c <= '9') || ('A' <= c && c <= 'F') || ('a' <= c && c <= 'f'))")]
    public static bool IsAsciiHexDigit(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (('0' <= c && c <= '9') || ('a' <= c && c <= 'f'))")]
    public static bool IsAsciiHexDigitLower(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (('0' <= c && c <= '9') || ('A' <= c && c <= 'F'))")]
    public static bool IsAsciiHexDigitUpper(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("Implies(minInclusive <= maxInclusive, v == (minInclusive <= c && c <= maxInclusive))")]
    public static bool IsBetween(char c, char minInclusive, char maxInclusive) => throw null!;

    // Other scripts have digits and letters too, so only the ASCII range is decided.
    [Reflect, NoThrow]
    [return: Refine("c > 127 || v == ('0' <= c && c <= '9')")]
    public static bool IsDigit(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("c > 127 || v == ('0' <= c && c <= '9')")]
    public static bool IsNumber(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("c > 127 || v == (('A' <= c && c <= 'Z') || ('a' <= c && c <= 'z'))")]
    public static bool IsLetter(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("c > 127 || v == (('0' <= c && c <= '9') || ('A' <= c && c <= 'Z') || ('a' <= c && c <= 'z'))")]
    public static bool IsLetterOrDigit(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("c > 127 || v == ('A' <= c && c <= 'Z')")]
    public static bool IsUpper(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("c > 127 || v == ('a' <= c && c <= 'z')")]
    public static bool IsLower(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("c > 127 || v == (c == ' ' || (9 <= c && c <= 13))")]
    public static bool IsWhiteSpace(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (c <= 31 || (127 <= c && c <= 159))")]
    public static bool IsControl(char c) => throw null!;

    [Reflect, NoThrow]
    public static bool IsPunctuation(char c) => throw null!;

    [Reflect, NoThrow]
    public static bool IsSymbol(char c) => throw null!;

    [Reflect, NoThrow]
    public static bool IsSeparator(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (0xD800 <= c && c <= 0xDFFF)")]
    public static bool IsSurrogate(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (0xD800 <= c && c <= 0xDBFF)")]
    public static bool IsHighSurrogate(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (0xDC00 <= c && c <= 0xDFFF)")]
    public static bool IsLowSurrogate(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (0xD800 <= highSurrogate && highSurrogate <= 0xDBFF && 0xDC00 <= lowSurrogate && lowSurrogate <= 0xDFFF)")]
    public static bool IsSurrogatePair(char highSurrogate, char lowSurrogate) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static bool IsDigit(string s, [Refine("0 <= v && v < s.Length")] int index) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static bool IsLetter(string s, [Refine("0 <= v && v < s.Length")] int index) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static bool IsLetterOrDigit(string s, [Refine("0 <= v && v < s.Length")] int index) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static bool IsWhiteSpace(string s, [Refine("0 <= v && v < s.Length")] int index) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static bool IsUpper(string s, [Refine("0 <= v && v < s.Length")] int index) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static bool IsLower(string s, [Refine("0 <= v && v < s.Length")] int index) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static bool IsHighSurrogate(string s, [Refine("0 <= v && v < s.Length")] int index) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static bool IsLowSurrogate(string s, [Refine("0 <= v && v < s.Length")] int index) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("0x10000 <= v && v <= 0x10FFFF")]
    public static int ConvertToUtf32(
        [Refine("0xD800 <= v && v <= 0xDBFF")] char highSurrogate,
        [Refine("0xDC00 <= v && v <= 0xDFFF")] char lowSurrogate) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == (utf32 < 0x10000 ? 1 : 2)")]
    public static string ConvertFromUtf32([Refine("0 <= v && v <= 0x10FFFF && (v < 0xD800 || v > 0xDFFF)")] int utf32) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("c > 127 || v == ('a' <= c && c <= 'z' ? c - 32 : c)")]
    public static char ToUpperInvariant(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("c > 127 || v == ('A' <= c && c <= 'Z' ? c + 32 : c)")]
    public static char ToLowerInvariant(char c) => throw null!;

    [NoThrow]
    public static char ToUpper(char c) => throw null!;

    [NoThrow]
    public static char ToLower(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= (int)v && (int)v <= 29")]
    public static UnicodeCategory GetUnicodeCategory(char c) => throw null!;

    [Reflect, NoThrow]
    public static double GetNumericValue(char c) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length == 1 && v[0] == self")]
    public static string ToString(char self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v < 0) == (self < value) && (v == 0) == (self == value)")]
    public static int CompareTo(char self, char value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == obj)")]
    public static bool Equals(char self, char obj) => throw null!;
}
