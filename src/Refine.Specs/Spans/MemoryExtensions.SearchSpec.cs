using System;
using System.Buffers;

namespace Refine.Specs;

public static partial class MemoryExtensionsSpec
{
    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOf<T>(ReadOnlySpan<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int LastIndexOf<T>(ReadOnlySpan<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAnyExcept<T>(ReadOnlySpan<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int LastIndexOfAnyExcept<T>(ReadOnlySpan<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOf<T>(Span<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int LastIndexOf<T>(Span<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAnyExcept<T>(Span<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int LastIndexOfAnyExcept<T>(Span<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("v == -1 || (0 <= v && v + value.Length <= span.Length)")]
    public static int IndexOf<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> value) => throw null!;

    [NoThrow]
    [return: Refine("v == -1 || (0 <= v && v + value.Length <= span.Length)")]
    public static int LastIndexOf<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> value) => throw null!;

    [NoThrow]
    [return: Refine("v == -1 || (0 <= v && v + value.Length <= span.Length)")]
    public static int IndexOf<T>(Span<T> span, ReadOnlySpan<T> value) => throw null!;

    [NoThrow]
    [return: Refine("v == -1 || (0 <= v && v + value.Length <= span.Length)")]
    public static int LastIndexOf<T>(Span<T> span, ReadOnlySpan<T> value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAny<T>(ReadOnlySpan<T> span, T value0, T value1) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int LastIndexOfAny<T>(ReadOnlySpan<T> span, T value0, T value1) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAnyExcept<T>(ReadOnlySpan<T> span, T value0, T value1) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAny<T>(ReadOnlySpan<T> span, T value0, T value1, T value2) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int LastIndexOfAny<T>(ReadOnlySpan<T> span, T value0, T value1, T value2) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAnyExcept<T>(ReadOnlySpan<T> span, T value0, T value1, T value2) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAny<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> values) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int LastIndexOfAny<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> values) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAnyExcept<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> values) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAny<T>(ReadOnlySpan<T> span, SearchValues<T> values) where T : IEquatable<T> => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int LastIndexOfAny<T>(ReadOnlySpan<T> span, SearchValues<T> values) where T : IEquatable<T> => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAnyExcept<T>(ReadOnlySpan<T> span, SearchValues<T> values) where T : IEquatable<T> => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAnyInRange<T>(ReadOnlySpan<T> span, T lowInclusive, T highInclusive) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < span.Length")]
    public static int IndexOfAnyExceptInRange<T>(ReadOnlySpan<T> span, T lowInclusive, T highInclusive) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, span.Length > 0)")]
    public static bool Contains<T>(ReadOnlySpan<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, span.Length > 0)")]
    public static bool Contains<T>(Span<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, span.Length > 0)")]
    public static bool ContainsAny<T>(ReadOnlySpan<T> span, T value0, T value1) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, span.Length > 0)")]
    public static bool ContainsAny<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> values) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, span.Length > 0)")]
    public static bool ContainsAny<T>(ReadOnlySpan<T> span, SearchValues<T> values) where T : IEquatable<T> => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, span.Length > 0)")]
    public static bool ContainsAnyExcept<T>(ReadOnlySpan<T> span, SearchValues<T> values) where T : IEquatable<T> => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, value.Length <= span.Length)")]
    public static bool StartsWith<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> value) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, value.Length <= span.Length)")]
    public static bool EndsWith<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> value) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, value.Length <= span.Length)")]
    public static bool StartsWith<T>(Span<T> span, ReadOnlySpan<T> value) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, value.Length <= span.Length)")]
    public static bool EndsWith<T>(Span<T> span, ReadOnlySpan<T> value) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, span.Length > 0)")]
    public static bool StartsWith<T>(ReadOnlySpan<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, span.Length > 0)")]
    public static bool EndsWith<T>(ReadOnlySpan<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, span.Length == other.Length)")]
    public static bool SequenceEqual<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> other) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, span.Length == other.Length)")]
    public static bool SequenceEqual<T>(Span<T> span, ReadOnlySpan<T> other) => throw null!;

    [NoThrow]
    public static int SequenceCompareTo<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> other) => throw null!;

    [NoThrow]
    [return: Refine("0 <= v && v <= span.Length && v <= other.Length")]
    public static int CommonPrefixLength<T>(ReadOnlySpan<T> span, ReadOnlySpan<T> other) => throw null!;

    [NoThrow]
    [return: Refine("0 <= v && v <= span.Length")]
    public static int Count<T>(ReadOnlySpan<T> span, T value) => throw null!;

    [NoThrow]
    [return: Refine("v || span.Length > 0")]
    public static bool IsWhiteSpace(ReadOnlySpan<char> span) => throw null!;

    [return: Refine("Implies(v && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), value.Length <= span.Length)")]
    public static bool StartsWith(ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) => throw null!;

    [return: Refine("Implies(v && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), value.Length <= span.Length)")]
    public static bool EndsWith(ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) => throw null!;

    [return: Refine("Implies(v && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), value.Length <= span.Length)")]
    public static bool Contains(ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) => throw null!;

    [return: Refine("-1 <= v && v <= span.Length")]
    [return: Refine("Implies(v >= 0 && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), v + value.Length <= span.Length)")]
    public static int IndexOf(ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) => throw null!;

    [return: Refine("-1 <= v && v <= span.Length")]
    [return: Refine("Implies(v >= 0 && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), v + value.Length <= span.Length)")]
    public static int LastIndexOf(ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) => throw null!;

    [return: Refine("Implies(v && (comparisonType == StringComparison.Ordinal || comparisonType == StringComparison.OrdinalIgnoreCase), span.Length == other.Length)")]
    public static bool Equals(ReadOnlySpan<char> span, ReadOnlySpan<char> other, StringComparison comparisonType) => throw null!;

    public static int CompareTo(ReadOnlySpan<char> span, ReadOnlySpan<char> other, StringComparison comparisonType) => throw null!;
}
