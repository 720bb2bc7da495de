using System;
using System.Collections.Generic;
using CommunityToolkit.Diagnostics;

namespace Refine.Specs;

public static partial class GuardSpec
{
    [NoThrow]
    [ThrowsIf("text == null || text.Length == 0")]
    public static void IsNotNullOrEmpty(string text, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("text == null || text.Length == 0 || string.IsNullOrWhiteSpace(text)")]
    public static void IsNotNullOrWhiteSpace(string text, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("text.Length == 0")]
    public static void IsNotEmpty(string text, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("array.Length == 0")]
    public static void IsNotEmpty<T>(T[] array, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("list.Count == 0")]
    public static void IsNotEmpty<T>(List<T> list, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length == 0")]
    public static void IsNotEmpty<T>(Span<T> span, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length == 0")]
    public static void IsNotEmpty<T>(ReadOnlySpan<T> span, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("text.Length != size")]
    public static void HasSizeEqualTo(string text, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("text.Length <= size")]
    public static void HasSizeGreaterThan(string text, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("text.Length < size")]
    public static void HasSizeGreaterThanOrEqualTo(string text, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("text.Length >= size")]
    public static void HasSizeLessThan(string text, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("text.Length > size")]
    public static void HasSizeLessThanOrEqualTo(string text, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("array.Length != size")]
    public static void HasSizeEqualTo<T>(T[] array, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("array.Length <= size")]
    public static void HasSizeGreaterThan<T>(T[] array, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("array.Length < size")]
    public static void HasSizeGreaterThanOrEqualTo<T>(T[] array, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("array.Length >= size")]
    public static void HasSizeLessThan<T>(T[] array, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("array.Length > size")]
    public static void HasSizeLessThanOrEqualTo<T>(T[] array, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("list.Count != size")]
    public static void HasSizeEqualTo<T>(List<T> list, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("list.Count <= size")]
    public static void HasSizeGreaterThan<T>(List<T> list, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("list.Count < size")]
    public static void HasSizeGreaterThanOrEqualTo<T>(List<T> list, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("list.Count >= size")]
    public static void HasSizeLessThan<T>(List<T> list, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("list.Count > size")]
    public static void HasSizeLessThanOrEqualTo<T>(List<T> list, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length != size")]
    public static void HasSizeEqualTo<T>(Span<T> span, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length <= size")]
    public static void HasSizeGreaterThan<T>(Span<T> span, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length < size")]
    public static void HasSizeGreaterThanOrEqualTo<T>(Span<T> span, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length >= size")]
    public static void HasSizeLessThan<T>(Span<T> span, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length > size")]
    public static void HasSizeLessThanOrEqualTo<T>(Span<T> span, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length != size")]
    public static void HasSizeEqualTo<T>(ReadOnlySpan<T> span, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length <= size")]
    public static void HasSizeGreaterThan<T>(ReadOnlySpan<T> span, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length < size")]
    public static void HasSizeGreaterThanOrEqualTo<T>(ReadOnlySpan<T> span, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length >= size")]
    public static void HasSizeLessThan<T>(ReadOnlySpan<T> span, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("span.Length > size")]
    public static void HasSizeLessThanOrEqualTo<T>(ReadOnlySpan<T> span, int size, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("index < 0 || index >= text.Length")]
    public static void IsInRangeFor(int index, string text, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("index < 0 || index >= array.Length")]
    public static void IsInRangeFor<T>(int index, T[] array, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("index < 0 || index >= list.Count")]
    public static void IsInRangeFor<T>(int index, List<T> list, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("index < 0 || index >= span.Length")]
    public static void IsInRangeFor<T>(int index, Span<T> span, string name) => throw null!;

    [NoThrow]
    [ThrowsIf("index < 0 || index >= span.Length")]
    public static void IsInRangeFor<T>(int index, ReadOnlySpan<T> span, string name) => throw null!;
}
