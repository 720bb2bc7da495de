using System;

namespace Refine.Specs;

[SpecFor(typeof(string))]
public static partial class StringSpec
{
    [Reflect, NoThrow]
    [return: Refine("v.Length == 0")]
    public static string get_Empty() => throw null!;

    [NoThrow, Throws(typeof(IndexOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static char get_Item(string self, [Refine("0 <= v && v < self.Length")] int index) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == count")]
    [return: Refine("Forall(0, count, i => v[i] == c)")]
    public static string New(char c, [NonNegative] int count) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == (value == null ? 0 : value.Length)")]
    public static string New(char[] value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == length")]
    public static string New(
        char[] value,
        [Refine("0 <= v && v <= value.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= value.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == value.Length")]
    [return: Refine("Forall(0, value.Length, i => v[i] == value[i])")]
    public static string New(ReadOnlySpan<char> value) => throw null!;

    [NoThrow]
    [return: Refine("v == Slice(value, 0, value.Length)")]
    public static ReadOnlySpan<char> op_Implicit(string value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (value == null || value.Length == 0)")]
    public static bool IsNullOrEmpty(string value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v || (value != null && value.Length > 0)")]
    public static bool IsNullOrWhiteSpace(string value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self == value)")]
    public static bool Equals(string self, string value) => throw null!;

    [Reflect]
    [return: Refine("Implies(comparisonType == StringComparison.Ordinal, v == (self == value))")]
    [return: Refine("Implies(v && comparisonType == StringComparison.OrdinalIgnoreCase, self.Length == value.Length)")]
    public static bool Equals(string self, string value, StringComparison comparisonType) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("(v == 0) == (strA == strB)")]
    public static int CompareOrdinal(string strA, string strB) => throw null!;

    [Reflect]
    public static int CompareOrdinal(string strA, int indexA, string strB, int indexB, int length) => throw null!;

    [Reflect]
    public static int Compare(string strA, string strB, StringComparison comparisonType) => throw null!;

    [Reflect]
    public static int Compare(string strA, int indexA, string strB, int indexB, int length, StringComparison comparisonType) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == self")]
    public static string ToString(string self) => throw null!;

    [NoThrow]
    public static int Compare(string strA, string strB) => throw null!;

    [NoThrow]
    public static int Compare(string strA, string strB, bool ignoreCase) => throw null!;

    [NoThrow]
    public static int CompareTo(string self, string strB) => throw null!;

    [NoThrow]
    public static int GetHashCode(string self) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == self.Length")]
    [return: Refine("Forall(0, self.Length, i => v[i] == self[i])")]
    public static char[] ToCharArray(string self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length == length")]
    public static char[] ToCharArray(
        string self,
        [Refine("0 <= v && v <= self.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= self.Length")] int length) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("destination")]
    public static void CopyTo(string self, [Refine("v.Length >= self.Length")] Span<char> destination) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void CopyTo(
        string self,
        [NonNegative] int sourceIndex,
        char[] destination,
        [NonNegative] int destinationIndex,
        [Refine("0 <= v && sourceIndex + v <= self.Length && destinationIndex + v <= destination.Length")] int count) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (self.Length <= destination.Length)")]
    public static bool TryCopyTo(string self, Span<char> destination) => throw null!;
}
