using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;

namespace Refine.Specs;

[SpecFor(typeof(Array))]
public static class ArraySpec
{
    [NoThrow]
    [return: Refine("v.Length == 0")]
    public static T[] Empty<[Parametric] T>() => throw null!;

    [NoThrow]
    [return: InRange(1, 32)]
    public static int get_Rank(Array self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("array")]
    [Ensures("array.Length == newSize")]
    [Ensures("old(array == null) || Forall(0, Math.Min(newSize, old(array.Length)), i => array[i] == old(array[i]))")]
    public static void Resize<T>(ref T[] array, [NonNegative] int newSize) => throw null!;

    // The untyped members also throw when ranks or element types do not fit.
    [Throws(typeof(ArgumentException)), Writes("destinationArray")]
    [Requires("length <= sourceArray.Length && length <= destinationArray.Length")]
    public static void Copy(
        Array sourceArray,
        Array destinationArray,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int length) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("destinationArray")]
    [Requires("sourceIndex + length <= sourceArray.Length && destinationIndex + length <= destinationArray.Length")]
    public static void Copy(
        Array sourceArray,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int sourceIndex,
        Array destinationArray,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int destinationIndex,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int length) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("array")]
    [Requires("index + self.Length <= array.Length")]
    public static void CopyTo(Array self, Array array, [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index) => throw null!;

    [NoThrow, Writes("array")]
    public static void Clear(Array array) => throw null!;

    [NoThrow, Throws(typeof(IndexOutOfRangeException)), Writes("array")]
    public static void Clear(
        Array array,
        [NonNegative] int index,
        [Refine("0 <= v && index + v <= array.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    [return: Refine("((Array)v).Length == self.Length")]
    public static object Clone(Array self) => throw null!;

    [NoThrow, Writes("array")]
    [Ensures("Forall(0, array.Length, i => array[i] == value)")]
    public static void Fill<T>(T[] array, [Keeps] T value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("array")]
    [Ensures("Forall(0, array.Length, i => array[i] == (startIndex <= i && i < startIndex + count ? value : old(array[i])))")]
    public static void Fill<T>(
        T[] array,
        [Keeps] T value,
        [Refine("0 <= v && v <= array.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= array.Length")] int count) => throw null!;

    [NoThrow, Writes("array")]
    [Ensures("Forall(0, array.Length, i => array[i] == old(array[array.Length - 1 - i]))")]
    public static void Reverse<T>(T[] array) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("array")]
    [Requires("index + length <= array.Length")]
    [Ensures("Forall(0, array.Length, i => Exists(0, array.Length, j => array[i] == old(array[j])))")]
    public static void Reverse<T>(
        T[] array,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int length) => throw null!;

    [Writes("array")]
    [Ensures("Forall(0, array.Length, i => Exists(0, array.Length, j => array[i] == old(array[j])))")]
    public static void Sort<T>(T[] array) => throw null!;

    [Writes("array")]
    [Ensures("Forall(0, array.Length, i => Exists(0, array.Length, j => array[i] == old(array[j])))")]
    public static void Sort<T>(T[] array, Comparison<T> comparison) => throw null!;

    [Writes("array")]
    [Ensures("Forall(0, array.Length, i => Exists(0, array.Length, j => array[i] == old(array[j])))")]
    public static void Sort<T>(T[] array, IComparer<T> comparer) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("array")]
    [Requires("index + length <= array.Length")]
    [Ensures("Forall(0, array.Length, i => Exists(0, array.Length, j => array[i] == old(array[j])))")]
    public static void Sort<T>(
        T[] array,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int length) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("array")]
    [Requires("index + length <= array.Length")]
    [Ensures("Forall(0, array.Length, i => Exists(0, array.Length, j => array[i] == old(array[j])))")]
    public static void Sort<T>(
        T[] array,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int length,
        IComparer<T> comparer) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("keys", "items")]
    public static void Sort<TKey, TValue>(TKey[] keys, [Refine("v == null || v.Length >= keys.Length")] TValue[] items) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < array.Length")]
    [return: Refine("(v >= 0) == array.Contains(value)")]
    public static int IndexOf<T>(T[] array, T value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < array.Length")]
    [return: Refine("(v >= 0) == array.Contains(value)")]
    public static int LastIndexOf<T>(T[] array, T value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (startIndex <= v && v < array.Length)")]
    public static int IndexOf<T>(T[] array, T value, [Refine("0 <= v && v <= array.Length")] int startIndex) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (startIndex <= v && v < startIndex + count)")]
    public static int IndexOf<T>(
        T[] array,
        T value,
        [Refine("0 <= v && v <= array.Length")] int startIndex,
        [Refine("0 <= v && startIndex + v <= array.Length")] int count) => throw null!;

    [return: Refine("-array.Length - 1 <= v && v < array.Length")]
    public static int BinarySearch<T>(T[] array, T value) => throw null!;

    [return: Refine("-array.Length - 1 <= v && v < array.Length")]
    public static int BinarySearch<T>(T[] array, T value, IComparer<T> comparer) => throw null!;

    [Throws(typeof(ArgumentException))]
    [Requires("index + length <= array.Length")]
    [return: Refine("v >= 0 ? index <= v && v < index + length : index <= -v - 1 && -v - 1 <= index + length")]
    public static int BinarySearch<T>(
        T[] array,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int length,
        T value) => throw null!;

    [return: Refine("-1 <= v && v < array.Length")]
    public static int FindIndex<[Parametric] T>(T[] array, Predicate<T> match) => throw null!;

    [return: Refine("-1 <= v && v < array.Length")]
    public static int FindLastIndex<[Parametric] T>(T[] array, Predicate<T> match) => throw null!;

    [Predicate("passes(T x, bool answer)")]
    [return: Refine("v == default(T) || passes(v, true)")]
    public static T Find<T>(T[] array, [Requires("x => array.Any(y => x == y)"), Ensures("x => passes(x, v)")] Predicate<T> match) => throw null!;

    [Predicate("passes(T x, bool answer)")]
    [return: Refine("v == default(T) || passes(v, true)")]
    public static T FindLast<T>(T[] array, [Requires("x => array.Any(y => x == y)"), Ensures("x => passes(x, v)")] Predicate<T> match) => throw null!;

    [Predicate("passes(T x, bool answer)")]
    [return: Refine("Fresh(v) && v.Length <= array.Length")]
    [return: Refine("v.All(x => passes(x, true))")]
    public static T[] FindAll<[Parametric] T>(T[] array, [Ensures("x => passes(x, v)")] Predicate<T> match) => throw null!;

    [return: Refine("Implies(v, array.Length > 0)")]
    public static bool Exists<[Parametric] T>(T[] array, Predicate<T> match) => throw null!;

    [Predicate("passes(T x, bool answer)")]
    [return: Refine("Implies(v, array.All(x => passes(x, true)))")]
    public static bool TrueForAll<[Parametric] T>(T[] array, [Ensures("x => passes(x, v)")] Predicate<T> match) => throw null!;

    public static void ForEach<[Parametric] T>(T[] array, Action<T> action) => throw null!;

    [return: Refine("Fresh(v) && v.Length == array.Length")]
    public static TOutput[] ConvertAll<[Parametric] TInput, [Parametric] TOutput>(
        TInput[] array,
        Converter<TInput, TOutput> converter) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == array.Length")]
    public static ReadOnlyCollection<T> AsReadOnly<T>([Keeps] T[] array) => throw null!;
}
