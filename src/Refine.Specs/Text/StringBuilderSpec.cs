using System;
using System.Collections.Generic;
using System.Text;

namespace Refine.Specs;

[SpecFor(typeof(StringBuilder))]
public static class StringBuilderSpec
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 0")]
    public static StringBuilder New() => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length == 0")]
    public static StringBuilder New([NonNegative] int capacity) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == (value == null ? 0 : value.Length)")]
    public static StringBuilder New(string value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length == (value == null ? 0 : value.Length)")]
    public static StringBuilder New(string value, [NonNegative] int capacity) => throw null!;

    [NoThrow]
    public static int get_Length(StringBuilder self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Length == value")]
    public static void set_Length(StringBuilder self, [NonNegative] int value) => throw null!;

    [NoThrow]
    [return: Refine("v >= self.Length")]
    public static int get_Capacity(StringBuilder self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static void set_Capacity(StringBuilder self, [Refine("v >= self.Length")] int value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v >= capacity")]
    public static int EnsureCapacity(StringBuilder self, [NonNegative] int capacity) => throw null!;

    [NoThrow, Throws(typeof(IndexOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static char get_Item(StringBuilder self, [Refine("0 <= v && v < self.Length")] int index) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self[index]")]
    [Ensures("self[index] == value")]
    public static void set_Item(StringBuilder self, [Refine("0 <= v && v < self.Length")] int index, char value) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static string ToString(StringBuilder self) => throw null!;

    [Writes("destination")]
    [Requires("sourceIndex + count <= self.Length && count <= destination.Length")]
    public static void CopyTo(
        StringBuilder self,
        [NonNegative] int sourceIndex,
        Span<char> destination,
        [NonNegative] int count) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == length")]
    public static string ToString(
        StringBuilder self,
        [Refine("0 <= v && v <= self.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= self.Length")] int length) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length == 0")]
    [return: Refine("v == self")]
    public static StringBuilder Clear(StringBuilder self) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length == old(self.Length) + 1 && self[self.Length - 1] == value")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, char value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Length == old(self.Length) + repeatCount")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, char value, [NonNegative] int repeatCount) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length == old(self.Length) + (value == null ? 0 : value.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, string value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length == old(self.Length) + (value == null ? 0 : value.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, char[] value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length == old(self.Length) + old(value == null ? 0 : value.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, StringBuilder value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length == old(self.Length) + value.Length")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, ReadOnlySpan<char> value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Length == old(self.Length) + count")]
    [return: Refine("v == self")]
    public static StringBuilder Append(
        StringBuilder self,
        string value,
        [NonNegative] int startIndex,
        [Refine("v == 0 || (0 < v && startIndex + v <= value.Length)")] int count) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Length == old(self.Length) + charCount")]
    [return: Refine("v == self")]
    public static StringBuilder Append(
        StringBuilder self,
        char[] value,
        [NonNegative] int startIndex,
        [Refine("0 <= v && startIndex + v <= value.Length")] int charCount) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length > old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, bool value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length > old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, byte value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length > old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, int value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length > old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, uint value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length > old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, long value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length > old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, ulong value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length > old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, decimal value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length >= old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, float value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length >= old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Append(StringBuilder self, double value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length > old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder AppendLine(StringBuilder self) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length > old(self.Length) + (value == null ? 0 : value.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder AppendLine(StringBuilder self, string value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Length == old(self.Length) + 1")]
    [return: Refine("v == self")]
    public static StringBuilder Insert(StringBuilder self, [Refine("0 <= v && v <= self.Length")] int index, char value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Length == old(self.Length) + (value == null ? 0 : value.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Insert(StringBuilder self, [Refine("0 <= v && v <= self.Length")] int index, string value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Length == old(self.Length) - length")]
    [return: Refine("v == self")]
    public static StringBuilder Remove(
        StringBuilder self,
        [Refine("0 <= v && v <= self.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= self.Length")] int length) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length == old(self.Length)")]
    [return: Refine("v == self")]
    public static StringBuilder Replace(StringBuilder self, char oldChar, char newChar) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("self")]
    [return: Refine("v == self")]
    public static StringBuilder Replace(StringBuilder self, [Refine("v.Length > 0")] string oldValue, string newValue) => throw null!;

    // These call ToString on each value, which may do anything, but they do not keep the values.
    [Writes("*")]
    [return: Refine("v == self")]
    public static StringBuilder AppendJoin<T>(StringBuilder self, char separator, IEnumerable<T> values) => throw null!;

    [Writes("*")]
    [return: Refine("v == self")]
    public static StringBuilder AppendJoin<T>(StringBuilder self, string separator, IEnumerable<T> values) => throw null!;
}
