using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;

namespace Refine.Specs;

[SpecFor(typeof(List<>))]
public static class List1Spec<T>
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static List<T> New() => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static List<T> New([NonNegative] int capacity) => throw null!;

    [return: Refine("Fresh(v) && v.Count == collection.Count()")]
    [return: Refine("v.All(x => collection.Any(y => x == y))")]
    public static List<T> New(IEnumerable<T> collection) => throw null!;

    [NoThrow]
    public static int get_Count(List<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v >= self.Count")]
    public static int get_Capacity(List<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static void set_Capacity(List<T> self, [Refine("v >= self.Count")] int value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v >= capacity")]
    public static int EnsureCapacity(List<T> self, [NonNegative] int capacity) => throw null!;

    [NoThrow]
    public static void TrimExcess(List<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static T get_Item(List<T> self, [Refine("0 <= v && v < self.Count")] int index) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self[index]")]
    [Ensures("self[index] == value")]
    public static void set_Item(List<T> self, [Refine("0 <= v && v < self.Count")] int index, [Keeps] T value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == old(self.Count) + 1 && self[self.Count - 1] == item")]
    [Ensures("Forall(0, old(self.Count), i => self[i] == old(self[i]))")]
    public static void Add(List<T> self, [Keeps] T item) => throw null!;

    [Writes("self")]
    [Ensures("self.Count == old(self.Count) + old(collection.Count())")]
    [Ensures("Forall(0, old(self.Count), i => self[i] == old(self[i]))")]
    [Ensures("Forall(old(self.Count), self.Count, i => old(collection).Any(x => self[i] == x))")]
    public static void AddRange(List<T> self, IEnumerable<T> collection) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Count == old(self.Count) + 1 && self[index] == item")]
    [Ensures("Forall(0, index, i => self[i] == old(self[i]))")]
    [Ensures("Forall(index + 1, self.Count, i => self[i] == old(self[i - 1]))")]
    public static void Insert(List<T> self, [Refine("0 <= v && v <= self.Count")] int index, [Keeps] T item) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Count == old(self.Count) + old(collection.Count())")]
    [Ensures("Forall(0, index, i => self[i] == old(self[i]))")]
    public static void InsertRange(List<T> self, [Refine("0 <= v && v <= self.Count")] int index, IEnumerable<T> collection) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Count == old(self.Count) - 1")]
    [Ensures("Forall(0, index, i => self[i] == old(self[i]))")]
    [Ensures("Forall(index, self.Count, i => self[i] == old(self[i + 1]))")]
    public static void RemoveAt(List<T> self, [Refine("0 <= v && v < self.Count")] int index) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("v == old(self.Contains(item)) && self.Count == old(self.Count) - (v ? 1 : 0)")]
    [Ensures("Forall(0, self.Count, i => self[i] == old(self[i]) || (v && self[i] == old(self[i + 1])))")]
    public static bool Remove(List<T> self, T item) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("self")]
    [Requires("index + count <= self.Count")]
    [Ensures("self.Count == old(self.Count) - count")]
    [Ensures("Forall(0, index, i => self[i] == old(self[i]))")]
    [Ensures("Forall(index, self.Count, i => self[i] == old(self[i + count]))")]
    public static void RemoveRange(
        List<T> self,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int count) => throw null!;

    [Writes("self")]
    [Predicate("passes(T x, bool answer)")]
    [Ensures("0 <= v && self.Count == old(self.Count) - v")]
    [Ensures("self.All(x => passes(x, false))")]
    [Ensures("Forall(0, self.Count, i => Exists(0, old(self.Count), j => self[i] == old(self[j])))")]
    public static int RemoveAll(List<T> self, [Ensures("x => passes(x, v)")] Predicate<T> match) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == 0")]
    public static void Clear(List<T> self) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == old(self.Count)")]
    [Ensures("Forall(0, self.Count, i => self[i] == old(self[self.Count - 1 - i]))")]
    public static void Reverse(List<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("self")]
    [Requires("index + count <= self.Count")]
    [Ensures("self.Count == old(self.Count)")]
    public static void Reverse(
        List<T> self,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int count) => throw null!;

    [Writes("self")]
    [Ensures("self.Count == old(self.Count)")]
    [Ensures("Forall(0, self.Count, i => Exists(0, self.Count, j => self[i] == old(self[j])))")]
    public static void Sort(List<T> self) => throw null!;

    [Writes("self")]
    [Ensures("self.Count == old(self.Count)")]
    [Ensures("Forall(0, self.Count, i => Exists(0, self.Count, j => self[i] == old(self[j])))")]
    public static void Sort(List<T> self, Comparison<T> comparison) => throw null!;

    [Writes("self")]
    [Ensures("self.Count == old(self.Count)")]
    [Ensures("Forall(0, self.Count, i => Exists(0, self.Count, j => self[i] == old(self[j])))")]
    public static void Sort(List<T> self, IComparer<T> comparer) => throw null!;

    [NoThrow]
    [return: Refine("v == self.Contains(item)")]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool Contains(List<T> self, T item) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < self.Count")]
    [return: Refine("(v >= 0) == self.Contains(item)")]
    public static int IndexOf(List<T> self, T item) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < self.Count")]
    [return: Refine("(v >= 0) == self.Contains(item)")]
    public static int LastIndexOf(List<T> self, T item) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (index <= v && v < self.Count)")]
    public static int IndexOf(List<T> self, T item, [Refine("0 <= v && v <= self.Count")] int index) => throw null!;

    [return: Refine("-self.Count - 1 <= v && v < self.Count")]
    public static int BinarySearch(List<T> self, T item) => throw null!;

    [return: Refine("-self.Count - 1 <= v && v < self.Count")]
    public static int BinarySearch(List<T> self, T item, IComparer<T> comparer) => throw null!;

    [return: Refine("-1 <= v && v < self.Count")]
    public static int FindIndex(List<T> self, [Requires("x => self.Any(y => x == y)")] Predicate<T> match) => throw null!;

    [return: Refine("-1 <= v && v < self.Count")]
    public static int FindLastIndex(List<T> self, [Requires("x => self.Any(y => x == y)")] Predicate<T> match) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == -1 || (startIndex <= v && v < self.Count)")]
    public static int FindIndex(
        List<T> self,
        [Refine("0 <= v && v <= self.Count")] int startIndex,
        [Requires("x => self.Any(y => x == y)")] Predicate<T> match) => throw null!;

    [Predicate("passes(T x, bool answer)")]
    [return: Refine("v == default(T) || passes(v, true)")]
    public static T Find(List<T> self, [Requires("x => self.Any(y => x == y)"), Ensures("x => passes(x, v)")] Predicate<T> match) => throw null!;

    [Predicate("passes(T x, bool answer)")]
    [return: Refine("v == default(T) || passes(v, true)")]
    public static T FindLast(List<T> self, [Requires("x => self.Any(y => x == y)"), Ensures("x => passes(x, v)")] Predicate<T> match) => throw null!;

    [Predicate("passes(T x, bool answer)")]
    [return: Refine("Fresh(v) && v.Count <= self.Count")]
    [return: Refine("v.All(x => passes(x, true))")]
    [return: Refine("v.All(x => self.Any(y => x == y))")]
    public static List<T> FindAll(
        List<T> self,
        [Requires("x => self.Any(y => x == y)"), Ensures("x => passes(x, v)")] Predicate<T> match) => throw null!;

    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool Exists(List<T> self, [Requires("x => self.Any(y => x == y)")] Predicate<T> match) => throw null!;

    [Predicate("passes(T x, bool answer)")]
    [return: Refine("Implies(v, self.All(x => passes(x, true)))")]
    public static bool TrueForAll(
        List<T> self,
        [Requires("x => self.Any(y => x == y)"), Ensures("x => passes(x, v)")] Predicate<T> match) => throw null!;

    public static void ForEach(List<T> self, [Requires("x => self.Any(y => x == y)")] Action<T> action) => throw null!;

    [return: Refine("Fresh(v) && v.Count == self.Count")]
    public static List<TOutput> ConvertAll<[Parametric] TOutput>(
        List<T> self,
        [Requires("x => self.Any(y => x == y)")] Converter<T, TOutput> converter) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("index + count <= self.Count")]
    [return: Refine("Fresh(v) && v.Count == count")]
    [return: Refine("Forall(0, count, i => v[i] == self[index + i])")]
    public static List<T> GetRange(
        List<T> self,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int count) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("start + length <= self.Count")]
    [return: Refine("Fresh(v) && v.Count == length")]
    [return: Refine("Forall(0, length, i => v[i] == self[start + i])")]
    public static List<T> Slice(
        List<T> self,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int start,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int length) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == self.Count")]
    [return: Refine("Forall(0, self.Count, i => v[i] == self[i])")]
    public static T[] ToArray(List<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("array")]
    public static void CopyTo(List<T> self, [Refine("v.Length >= self.Count")] T[] array) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("array")]
    [Requires("arrayIndex + self.Count <= array.Length")]
    public static void CopyTo(
        List<T> self,
        T[] array,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int arrayIndex) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == self.Count")]
    public static ReadOnlyCollection<T> AsReadOnly([Keeps] List<T> self) => throw null!;
}
