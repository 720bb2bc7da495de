using System;
using System.Collections.Generic;
using System.Globalization;

namespace Refine.Specs;

public static partial class StringSpec
{
    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == self.Length - startIndex")]
    [return: Refine("Forall(0, v.Length, i => v[i] == self[startIndex + i])")]
    public static string Substring(string self, [Refine("0 <= v && v <= self.Length")] int startIndex) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == length")]
    [return: Refine("Forall(0, length, i => v[i] == self[startIndex + i])")]
    public static string Substring(
        string self,
        [Refine("0 <= v && v <= self.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= self.Length")] int length) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == self.Length + value.Length")]
    public static string Insert(string self, [Refine("0 <= v && v <= self.Length")] int startIndex, string value) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == startIndex")]
    public static string Remove(string self, [Refine("0 <= v && v <= self.Length")] int startIndex) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == self.Length - count")]
    public static string Remove(
        string self,
        [Refine("0 <= v && v <= self.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= self.Length")] int count) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == Math.Max(self.Length, totalWidth)")]
    public static string PadLeft(string self, [NonNegative] int totalWidth) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == Math.Max(self.Length, totalWidth)")]
    public static string PadRight(string self, [NonNegative] int totalWidth) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == Math.Max(self.Length, totalWidth)")]
    public static string PadLeft(string self, [NonNegative] int totalWidth, char paddingChar) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == Math.Max(self.Length, totalWidth)")]
    public static string PadRight(string self, [NonNegative] int totalWidth, char paddingChar) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length <= self.Length")]
    [return: Refine("Implies(!string.IsNullOrWhiteSpace(self), v.Length > 0)")]
    public static string Trim(string self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length <= self.Length")]
    [return: Refine("Implies(!string.IsNullOrWhiteSpace(self), v.Length > 0)")]
    public static string TrimStart(string self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length <= self.Length")]
    [return: Refine("Implies(!string.IsNullOrWhiteSpace(self), v.Length > 0)")]
    public static string TrimEnd(string self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length <= self.Length")]
    public static string Trim(string self, char trimChar) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length <= self.Length")]
    public static string TrimStart(string self, char trimChar) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length <= self.Length")]
    public static string TrimEnd(string self, char trimChar) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= self.Length")]
    public static string Trim(string self, char[] trimChars) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= self.Length")]
    public static string TrimStart(string self, char[] trimChars) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= self.Length")]
    public static string TrimEnd(string self, char[] trimChars) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static string Replace(string self, char oldChar, char newChar) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentException))]
    public static string Replace(string self, [Refine("v.Length > 0")] string oldValue, string newValue) => throw null!;

    [Reflect, Throws(typeof(ArgumentException))]
    public static string Replace(
        string self,
        [Refine("v.Length > 0")] string oldValue,
        string newValue,
        StringComparison comparisonType) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static string ToUpperInvariant(string self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static string ToLowerInvariant(string self) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v.Length == (str0 == null ? 0 : str0.Length) + (str1 == null ? 0 : str1.Length)")]
    public static string Concat(string str0, string str1) => throw null!;

    [Reflect, NoThrow]
    public static string Concat(string str0, string str1, string str2) => throw null!;

    [Reflect, NoThrow]
    public static string Concat(string str0, string str1, string str2, string str3) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static string ToUpper(string self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static string ToLower(string self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static string ToUpper(string self, CultureInfo culture) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static string ToLower(string self, CultureInfo culture) => throw null!;

    public static string Normalize(string self) => throw null!;

    [NoThrow]
    public static string ReplaceLineEndings(string self) => throw null!;

    [NoThrow]
    public static string ReplaceLineEndings(string self, string replacementText) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == str0.Length + str1.Length")]
    public static string Concat(ReadOnlySpan<char> str0, ReadOnlySpan<char> str1) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == str0.Length + str1.Length + str2.Length")]
    public static string Concat(ReadOnlySpan<char> str0, ReadOnlySpan<char> str1, ReadOnlySpan<char> str2) => throw null!;

    [NoThrow]
    public static string Concat(string[] values) => throw null!;

    public static string Concat(IEnumerable<string> values) => throw null!;

    [NoThrow]
    public static string Join(char separator, string[] value) => throw null!;

    [NoThrow]
    public static string Join(char separator, ReadOnlySpan<string> value) => throw null!;

    [NoThrow]
    public static string Join(string separator, string[] value) => throw null!;

    [NoThrow]
    public static string Join(string separator, ReadOnlySpan<string> value) => throw null!;

    public static string Join(string separator, IEnumerable<string> values) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static string Join(
        char separator,
        string[] value,
        [NonNegative] int startIndex,
        [Refine("0 <= v && startIndex + v <= value.Length")] int count) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static string Join(
        string separator,
        string[] value,
        [NonNegative] int startIndex,
        [Refine("0 <= v && startIndex + v <= value.Length")] int count) => throw null!;

    // These call ToString on each value, which may do anything, but they keep nothing.
    [Writes("*")]
    public static string Join<T>(char separator, IEnumerable<T> values) => throw null!;

    [Writes("*")]
    public static string Join(char separator, object[] values) => throw null!;

    [Writes("*")]
    public static string Join<T>(string separator, IEnumerable<T> values) => throw null!;

    [Writes("*")]
    public static string Join(string separator, object[] values) => throw null!;

    [Writes("*")]
    public static string Concat<T>(IEnumerable<T> values) => throw null!;

    // Only these two options keep empty parts.
    [return: Refine("Fresh(v) && v.Length <= self.Length + 1")]
    [return: Refine("Implies(options == StringSplitOptions.None || options == StringSplitOptions.TrimEntries, v.Length >= (self.Contains(separator) ? 2 : 1))")]
    [return: Refine("Implies(options.HasFlag(StringSplitOptions.RemoveEmptyEntries), v.All(part => part.Length > 0))")]
    public static string[] Split(string self, char separator, StringSplitOptions options) => throw null!;

    [return: Refine("Fresh(v) && v.Length <= self.Length + 1")]
    [return: Refine("Implies(options == StringSplitOptions.None || options == StringSplitOptions.TrimEntries, v.Length >= 1)")]
    [return: Refine("Implies(options.HasFlag(StringSplitOptions.RemoveEmptyEntries), v.All(part => part.Length > 0))")]
    public static string[] Split(string self, string separator, StringSplitOptions options) => throw null!;

    [return: Refine("Fresh(v) && v.Length <= self.Length + 1")]
    [return: Refine("Implies(options == StringSplitOptions.None || options == StringSplitOptions.TrimEntries, v.Length >= 1)")]
    [return: Refine("Implies(options.HasFlag(StringSplitOptions.RemoveEmptyEntries), v.All(part => part.Length > 0))")]
    public static string[] Split(string self, char[] separator, StringSplitOptions options) => throw null!;

    [return: Refine("Fresh(v) && v.Length <= self.Length + 1")]
    [return: Refine("Implies(options == StringSplitOptions.None || options == StringSplitOptions.TrimEntries, v.Length >= 1)")]
    [return: Refine("Implies(options.HasFlag(StringSplitOptions.RemoveEmptyEntries), v.All(part => part.Length > 0))")]
    public static string[] Split(string self, string[] separator, StringSplitOptions options) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length <= count")]
    [return: Refine("Implies(count > 0 && (options == StringSplitOptions.None || options == StringSplitOptions.TrimEntries), v.Length >= 1)")]
    [return: Refine("Implies(options.HasFlag(StringSplitOptions.RemoveEmptyEntries), v.All(part => part.Length > 0))")]
    public static string[] Split(string self, char separator, [NonNegative] int count, StringSplitOptions options) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length <= count")]
    [return: Refine("Implies(count > 0 && (options == StringSplitOptions.None || options == StringSplitOptions.TrimEntries), v.Length >= 1)")]
    [return: Refine("Implies(options.HasFlag(StringSplitOptions.RemoveEmptyEntries), v.All(part => part.Length > 0))")]
    public static string[] Split(string self, string separator, [NonNegative] int count, StringSplitOptions options) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length <= count")]
    [return: Refine("Implies(count > 0 && (options == StringSplitOptions.None || options == StringSplitOptions.TrimEntries), v.Length >= 1)")]
    [return: Refine("Implies(options.HasFlag(StringSplitOptions.RemoveEmptyEntries), v.All(part => part.Length > 0))")]
    public static string[] Split(string self, char[] separator, [NonNegative] int count, StringSplitOptions options) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length <= count")]
    [return: Refine("Implies(count > 0 && (options == StringSplitOptions.None || options == StringSplitOptions.TrimEntries), v.Length >= 1)")]
    [return: Refine("Implies(options.HasFlag(StringSplitOptions.RemoveEmptyEntries), v.All(part => part.Length > 0))")]
    public static string[] Split(string self, string[] separator, [NonNegative] int count, StringSplitOptions options) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && 1 <= v.Length && v.Length <= self.Length + 1")]
    public static string[] Split(string self, char[] separator) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && 1 <= v.Length && v.Length <= self.Length + 1")]
    public static string[] Split(string self, ReadOnlySpan<char> separator) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length <= count && (count == 0 || v.Length >= 1)")]
    public static string[] Split(string self, char[] separator, [NonNegative] int count) => throw null!;
}
