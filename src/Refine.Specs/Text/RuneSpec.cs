using System;
using System.Buffers;
using System.Globalization;
using System.Text;

namespace Refine.Specs;

[SpecFor(typeof(Rune))]
public static class RuneSpec
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Value == value")]
    public static Rune New([Refine("0 <= v && v <= 0x10FFFF && (v < 0xD800 || v > 0xDFFF)")] int value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Value == ch")]
    public static Rune New([Refine("v < 0xD800 || v > 0xDFFF")] char ch) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("0 <= v && v <= 0x10FFFF")]
    public static int get_Value(Rune self) => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Value <= 0x7F)")]
    public static bool get_IsAscii(Rune self) => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Value <= 0xFFFF)")]
    public static bool get_IsBmp(Rune self) => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Value <= 0xFFFF ? 1 : 2)")]
    public static int get_Utf16SequenceLength(Rune self) => throw null!;

    [NoThrow]
    [return: InRange(1, 4)]
    public static int get_Utf8SequenceLength(Rune self) => throw null!;

    [NoThrow]
    [Ensures("v == (ch < 0xD800 || ch > 0xDFFF) && result.Value == (v ? ch : 0)")]
    public static bool TryCreate(char ch, out Rune result) => throw null!;

    [NoThrow]
    [Ensures("Implies(v, result.Value > 0xFFFF)")]
    public static bool TryCreate(char highSurrogate, char lowSurrogate, out Rune result) => throw null!;

    [NoThrow]
    [Ensures("Math.Min(1, source.Length) <= charsConsumed && charsConsumed <= Math.Min(2, source.Length)")]
    public static OperationStatus DecodeFromUtf16(ReadOnlySpan<char> source, out Rune result, out int charsConsumed) => throw null!;

    [NoThrow]
    [Ensures("Math.Min(1, source.Length) <= charsConsumed && charsConsumed <= Math.Min(2, source.Length)")]
    public static OperationStatus DecodeLastFromUtf16(ReadOnlySpan<char> source, out Rune result, out int charsConsumed) => throw null!;

    [NoThrow]
    [return: Refine("0 <= (int)v && (int)v <= 29")]
    public static UnicodeCategory GetUnicodeCategory(Rune value) => throw null!;

    [NoThrow]
    public static bool IsWhiteSpace(Rune value) => throw null!;

    [NoThrow]
    public static bool IsLetter(Rune value) => throw null!;

    [NoThrow]
    public static bool IsDigit(Rune value) => throw null!;

    [NoThrow]
    public static bool IsLetterOrDigit(Rune value) => throw null!;

    [NoThrow]
    public static bool IsPunctuation(Rune value) => throw null!;

    [NoThrow]
    [return: Refine("v == (left.Value == right.Value)")]
    public static bool op_Equality(Rune left, Rune right) => throw null!;
}
