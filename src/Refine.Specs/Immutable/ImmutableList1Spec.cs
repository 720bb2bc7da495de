using System;
using System.Collections.Generic;
using System.Collections.Immutable;

namespace Refine.Specs;

[SpecFor(typeof(ImmutableList<>))]
public static class ImmutableList1Spec<[Parametric] T>
{
    [NoThrow]
    [return: Refine("v.Count == 0")]
    public static ImmutableList<T> get_Empty() => throw null!;

    [NoThrow]
    public static int get_Count(ImmutableList<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Count == 0)")]
    public static bool get_IsEmpty(ImmutableList<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static T get_Item(ImmutableList<T> self, [Refine("0 <= v && v < self.Count")] int index) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == self.Count + 1 && v[self.Count] == value")]
    [return: Refine("Forall(0, self.Count, i => v[i] == self[i])")]
    public static ImmutableList<T> Add(ImmutableList<T> self, [Keeps] T value) => throw null!;

    [return: Refine("v.Count == self.Count + items.Count()")]
    public static ImmutableList<T> AddRange(ImmutableList<T> self, IEnumerable<T> items) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Count == self.Count + 1 && v[index] == item")]
    public static ImmutableList<T> Insert(
        ImmutableList<T> self,
        [Refine("0 <= v && v <= self.Count")] int index,
        [Keeps] T item) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Count == self.Count")]
    [return: Refine("Forall(0, self.Count, i => v[i] == (i == index ? value : self[i]))")]
    public static ImmutableList<T> SetItem(
        ImmutableList<T> self,
        [Refine("0 <= v && v < self.Count")] int index,
        [Keeps] T value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Count == self.Count - 1")]
    public static ImmutableList<T> RemoveAt(ImmutableList<T> self, [Refine("0 <= v && v < self.Count")] int index) => throw null!;

    [NoThrow]
    [return: Refine("self.Count - 1 <= v.Count && v.Count <= self.Count")]
    public static ImmutableList<T> Remove(ImmutableList<T> self, T value) => throw null!;

    [return: Refine("v.Count <= self.Count")]
    public static ImmutableList<T> RemoveAll(ImmutableList<T> self, Predicate<T> match) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == self.Count")]
    public static ImmutableList<T> Reverse(ImmutableList<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == 0")]
    public static ImmutableList<T> Clear(ImmutableList<T> self) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool Contains(ImmutableList<T> self, T value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < self.Count")]
    public static int IndexOf(ImmutableList<T> self, T value) => throw null!;

    [return: Refine("v.Count == self.Count")]
    public static ImmutableList<T> Sort(ImmutableList<T> self) => throw null!;

    [return: Refine("v.Count == self.Count")]
    public static ImmutableList<T> Sort(ImmutableList<T> self, Comparison<T> comparison) => throw null!;

    [return: Refine("v.Count == self.Count")]
    public static ImmutableList<T> Sort(ImmutableList<T> self, IComparer<T> comparer) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Count == count")]
    public static ImmutableList<T> GetRange(
        ImmutableList<T> self,
        [Refine("0 <= v && v <= self.Count")] int index,
        [Refine("0 <= v && index + v <= self.Count")] int count) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Count == self.Count - count")]
    public static ImmutableList<T> RemoveRange(
        ImmutableList<T> self,
        [Refine("0 <= v && v <= self.Count")] int index,
        [Refine("0 <= v && index + v <= self.Count")] int count) => throw null!;

    [return: Refine("v.Count == self.Count")]
    public static ImmutableList<TOutput> ConvertAll<[Parametric] TOutput>(ImmutableList<T> self, Func<T, TOutput> converter) => throw null!;

    public static void ForEach(ImmutableList<T> self, Action<T> action) => throw null!;
}
