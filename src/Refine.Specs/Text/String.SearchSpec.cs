using System;

namespace Refine.Specs;

// A culture ignores some characters, so only an ordinal match says how long the matched text is.
public static partial class StringSpec
{
    [Reflect, NoThrow]
    [return: Refine("v == self.Contains(value)")]
    [return: Refine("Implies(v, self.Length > 0)")]
    public static bool Contains(string self, char value) => throw null!;

    [Reflect]
    public static bool Contains(string self, char value, StringComparison comparisonType) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self.IndexOf(value, StringComparison.Ordinal) >= 0)")]
    [return: Refine("Implies(v, value.Length <= self.Length)")]
    public static bool Contains(string self, string value) => throw null!;

    [Reflect]
    [return: Refine("v == (self.IndexOf(value, comparisonType) >= 0)")]
    public static bool Contains(string self, string value, StringComparison comparisonType) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self.Length > 0 && self[0] == value)")]
    public static bool StartsWith(string self, char value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("v == (self.Length > 0 && self[self.Length - 1] == value)")]
    public static bool EndsWith(string self, char value) => throw null!;

    [Reflect]
    [return: Refine("Implies(v && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), value.Length <= self.Length)")]
    [return: Refine("Implies(comparisonType == StringComparison.Ordinal, v == (value.Length <= self.Length && Forall(0, value.Length, i => self[i] == value[i])))")]
    public static bool StartsWith(string self, string value, StringComparison comparisonType) => throw null!;

    [Reflect]
    [return: Refine("Implies(v && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), value.Length <= self.Length)")]
    [return: Refine("Implies(comparisonType == StringComparison.Ordinal, v == (value.Length <= self.Length && Forall(0, value.Length, i => self[self.Length - value.Length + i] == value[i])))")]
    public static bool EndsWith(string self, string value, StringComparison comparisonType) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-1 <= v && v < self.Length && (v == -1 || self[v] == value)")]
    [return: Refine("(v >= 0) == self.Contains(value)")]
    public static int IndexOf(string self, char value) => throw null!;

    [Reflect, NoThrow]
    [return: Refine("-1 <= v && v < self.Length && (v == -1 || self[v] == value)")]
    [return: Refine("(v >= 0) == self.Contains(value)")]
    public static int LastIndexOf(string self, char value) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (startIndex <= v && v < self.Length && self[v] == value)")]
    public static int IndexOf(string self, char value, [Refine("0 <= v && v <= self.Length")] int startIndex) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (startIndex <= v && v < startIndex + count && self[v] == value)")]
    public static int IndexOf(
        string self,
        char value,
        [Refine("0 <= v && v <= self.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= self.Length")] int count) => throw null!;

    [Reflect]
    [return: Refine("-1 <= v && v <= self.Length")]
    [return: Refine("Implies(comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase, v < self.Length)")]
    public static int IndexOf(string self, char value, StringComparison comparisonType) => throw null!;

    [Reflect]
    [return: Refine("-1 <= v && v <= self.Length")]
    [return: Refine("Implies(v >= 0 && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), v + value.Length <= self.Length)")]
    public static int IndexOf(string self, string value, StringComparison comparisonType) => throw null!;

    [Reflect]
    [return: Refine("-1 <= v && v <= self.Length")]
    [return: Refine("Implies(v >= 0 && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), v + value.Length <= self.Length)")]
    public static int LastIndexOf(string self, string value, StringComparison comparisonType) => throw null!;

    [Reflect, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (startIndex <= v && v <= self.Length)")]
    [return: Refine("Implies(v >= 0 && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), v + value.Length <= self.Length)")]
    public static int IndexOf(
        string self,
        string value,
        [Refine("0 <= v && v <= self.Length")] int startIndex,
        StringComparison comparisonType) => throw null!;

    [Reflect, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (startIndex <= v && v <= startIndex + count)")]
    [return: Refine("Implies(v >= 0 && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), v + value.Length <= startIndex + count)")]
    public static int IndexOf(
        string self,
        string value,
        [Refine("0 <= v && v <= self.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= self.Length")] int count,
        StringComparison comparisonType) => throw null!;

    [Reflect, NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (0 <= v && v <= startIndex && v < self.Length && self[v] == value)")]
    public static int LastIndexOf(
        string self,
        char value,
        [Refine("self.Length == 0 || (0 <= v && v < self.Length)")] int startIndex) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < self.Length")]
    public static int IndexOfAny(string self, char[] anyOf) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < self.Length")]
    public static int LastIndexOfAny(string self, char[] anyOf) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (startIndex <= v && v < self.Length)")]
    public static int IndexOfAny(string self, char[] anyOf, [Refine("0 <= v && v <= self.Length")] int startIndex) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (startIndex <= v && v < startIndex + count)")]
    public static int IndexOfAny(
        string self,
        char[] anyOf,
        [Refine("0 <= v && v <= self.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= self.Length")] int count) => throw null!;

    [NoThrow]
    public static bool StartsWith(string self, string value) => throw null!;

    [NoThrow]
    public static bool EndsWith(string self, string value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v <= self.Length")]
    public static int IndexOf(string self, string value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v <= self.Length")]
    public static int LastIndexOf(string self, string value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (startIndex <= v && v <= self.Length)")]
    public static int IndexOf(string self, string value, [Refine("0 <= v && v <= self.Length")] int startIndex) => throw null!;
}
