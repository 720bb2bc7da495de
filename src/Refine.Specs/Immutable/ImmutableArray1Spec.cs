using System;
using System.Collections.Generic;
using System.Collections.Immutable;

namespace Refine.Specs;

// A default array is this type's null: most members throw NullReferenceException on it.
[SpecFor(typeof(ImmutableArray<>))]
public static class ImmutableArray1Spec<[Parametric] T>
{
    [NoThrow]
    [return: Refine("v.Length == 0")]
    public static ImmutableArray<T> get_Empty() => throw null!;

    [NoThrow]
    public static int get_Length(ImmutableArray<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Length == 0)")]
    public static bool get_IsEmpty(ImmutableArray<T> self) => throw null!;

    [NoThrow]
    public static bool get_IsDefault(ImmutableArray<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v || self.Length > 0")]
    public static bool get_IsDefaultOrEmpty(ImmutableArray<T> self) => throw null!;

    [NoThrow, Throws(typeof(IndexOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static T get_Item(ImmutableArray<T> self, [Refine("0 <= v && v < self.Length")] int index) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length + 1 && v[self.Length] == item")]
    [return: Refine("Forall(0, self.Length, i => v[i] == self[i])")]
    public static ImmutableArray<T> Add(ImmutableArray<T> self, [Keeps] T item) => throw null!;

    [return: Refine("v.Length == self.Length + items.Count()")]
    public static ImmutableArray<T> AddRange(ImmutableArray<T> self, IEnumerable<T> items) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length + items.Length")]
    public static ImmutableArray<T> AddRange(ImmutableArray<T> self, ImmutableArray<T> items) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == self.Length + 1 && v[index] == item")]
    public static ImmutableArray<T> Insert(
        ImmutableArray<T> self,
        [Refine("0 <= v && v <= self.Length")] int index,
        [Keeps] T item) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == self.Length")]
    [return: Refine("Forall(0, self.Length, i => v[i] == (i == index ? item : self[i]))")]
    public static ImmutableArray<T> SetItem(
        ImmutableArray<T> self,
        [Refine("0 <= v && v < self.Length")] int index,
        [Keeps] T item) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == self.Length - 1")]
    public static ImmutableArray<T> RemoveAt(ImmutableArray<T> self, [Refine("0 <= v && v < self.Length")] int index) => throw null!;

    [NoThrow]
    [return: Refine("self.Length - 1 <= v.Length && v.Length <= self.Length")]
    public static ImmutableArray<T> Remove(ImmutableArray<T> self, T item) => throw null!;

    [return: Refine("v.Length <= self.Length")]
    public static ImmutableArray<T> RemoveAll(ImmutableArray<T> self, Predicate<T> match) => throw null!;

    // A length so large that the end wraps around gets past the check and runs out of memory instead.
    [NoThrow]
    [return: Refine("v.Length == length")]
    public static ImmutableArray<T> Slice(
        ImmutableArray<T> self,
        [Refine("0 <= v && v <= self.Length")] int start,
        [Refine("0 <= v && start + v <= self.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 0")]
    public static ImmutableArray<T> Clear(ImmutableArray<T> self) => throw null!;

    [return: Refine("v.Length == self.Length")]
    public static ImmutableArray<T> Sort(ImmutableArray<T> self) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, self.Length > 0)")]
    public static bool Contains(ImmutableArray<T> self, T item) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < self.Length")]
    public static int IndexOf(ImmutableArray<T> self, T item) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static ReadOnlySpan<T> AsSpan(ImmutableArray<T> self) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == self.Length")]
    public static ImmutableArray<T>.Builder ToBuilder(ImmutableArray<T> self) => throw null!;

    [return: Refine("v.Length == self.Length")]
    public static ImmutableArray<T> Sort(ImmutableArray<T> self, Comparison<T> comparison) => throw null!;

    [return: Refine("v.Length == self.Length")]
    public static ImmutableArray<T> Sort(ImmutableArray<T> self, IComparer<T> comparer) => throw null!;
}
