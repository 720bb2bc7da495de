using System;

namespace Refine.Specs;

[SpecFor(typeof(MemoryExtensions))]
public static partial class MemoryExtensionsSpec
{
    [NoThrow]
    [return: Refine("v == Slice(array, 0, array.Length)")]
    public static Span<T> AsSpan<T>([Keeps] T[] array) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == Slice(array, start, array.Length - start)")]
    public static Span<T> AsSpan<T>([Keeps] T[] array, [Refine("0 <= v && v <= array.Length")] int start) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == Slice(array, start, length)")]
    public static Span<T> AsSpan<T>(
        [Keeps] T[] array,
        [Refine("0 <= v && v <= array.Length")] int start,
        [Refine("0 <= v && start + v <= array.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("v == Slice(text, 0, text.Length)")]
    public static ReadOnlySpan<char> AsSpan(string text) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == Slice(text, start, text.Length - start)")]
    public static ReadOnlySpan<char> AsSpan(string text, [Refine("0 <= v && v <= text.Length")] int start) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == Slice(text, start, length)")]
    public static ReadOnlySpan<char> AsSpan(
        string text,
        [Refine("0 <= v && v <= text.Length")] int start,
        [Refine("0 <= v && start + v <= text.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == (array == null ? 0 : array.Length)")]
    public static Memory<T> AsMemory<T>([Keeps] T[] array) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == array.Length - start")]
    public static Memory<T> AsMemory<T>([Keeps] T[] array, [Refine("0 <= v && v <= array.Length")] int start) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == length")]
    public static Memory<T> AsMemory<T>(
        [Keeps] T[] array,
        [Refine("0 <= v && v <= array.Length")] int start,
        [Refine("0 <= v && start + v <= array.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == (text == null ? 0 : text.Length)")]
    public static ReadOnlyMemory<char> AsMemory(string text) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == text.Length - start")]
    public static ReadOnlyMemory<char> AsMemory(string text, [Refine("0 <= v && v <= text.Length")] int start) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == length")]
    public static ReadOnlyMemory<char> AsMemory(
        string text,
        [Refine("0 <= v && v <= text.Length")] int start,
        [Refine("0 <= v && start + v <= text.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static ReadOnlySpan<char> Trim([Keeps] ReadOnlySpan<char> span) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static Span<char> Trim([Keeps] Span<char> span) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static ReadOnlySpan<char> TrimStart([Keeps] ReadOnlySpan<char> span) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static Span<char> TrimStart([Keeps] Span<char> span) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static ReadOnlySpan<char> TrimEnd([Keeps] ReadOnlySpan<char> span) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static Span<char> TrimEnd([Keeps] Span<char> span) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static ReadOnlySpan<char> Trim([Keeps] ReadOnlySpan<char> span, char trimChar) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static ReadOnlySpan<char> TrimStart([Keeps] ReadOnlySpan<char> span, char trimChar) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static ReadOnlySpan<char> TrimEnd([Keeps] ReadOnlySpan<char> span, char trimChar) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static ReadOnlySpan<char> Trim([Keeps] ReadOnlySpan<char> span, ReadOnlySpan<char> trimChars) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static ReadOnlySpan<char> TrimStart([Keeps] ReadOnlySpan<char> span, ReadOnlySpan<char> trimChars) => throw null!;

    [NoThrow]
    [return: Refine("v.Length <= span.Length")]
    public static ReadOnlySpan<char> TrimEnd([Keeps] ReadOnlySpan<char> span, ReadOnlySpan<char> trimChars) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("destination")]
    public static void CopyTo<T>(T[] source, [Refine("v.Length >= source.Length")] Span<T> destination) => throw null!;

    [NoThrow, Writes("span")]
    [Ensures("Forall(0, span.Length, i => span[i] == old(span[span.Length - 1 - i]))")]
    public static void Reverse<T>(Span<T> span) => throw null!;

    [Writes("span")]
    public static void Sort<T>(Span<T> span) => throw null!;

    [NoThrow, Writes("span")]
    public static void Replace<T>(Span<T> span, T oldValue, [Keeps] T newValue) => throw null!;

    [Writes("destination")]
    [return: Refine("v == (source.Length <= destination.Length ? source.Length : -1)")]
    public static int ToLowerInvariant(ReadOnlySpan<char> source, Span<char> destination) => throw null!;

    [Writes("destination")]
    [return: Refine("v == (source.Length <= destination.Length ? source.Length : -1)")]
    public static int ToUpperInvariant(ReadOnlySpan<char> source, Span<char> destination) => throw null!;
}
