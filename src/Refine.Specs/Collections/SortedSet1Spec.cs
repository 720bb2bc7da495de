using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(SortedSet<>))]
public static class SortedSet1Spec<T>
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static SortedSet<T> New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static SortedSet<T> New([Keeps] IComparer<T> comparer) => throw null!;

    [return: Refine("Fresh(v) && v.Count <= collection.Count() && (v.Count > 0) == (collection.Count() > 0)")]
    public static SortedSet<T> New(IEnumerable<T> collection) => throw null!;

    [NoThrow]
    public static int get_Count(SortedSet<T> self) => throw null!;

    [return: Refine("v == self.Contains(item)")]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool Contains(SortedSet<T> self, T item) => throw null!;

    [Writes("self")]
    [Ensures("v == !old(self.Contains(item)) && self.Contains(item)")]
    [Ensures("self.Count == old(self.Count) + (v ? 1 : 0) && self.Count > 0")]
    [Ensures("old(self).All(x => self.Contains(x))")]
    public static bool Add(SortedSet<T> self, [Keeps] T item) => throw null!;

    [Writes("self")]
    [Ensures("v == old(self.Contains(item)) && !self.Contains(item) && self.Count == old(self.Count) - (v ? 1 : 0)")]
    [Ensures("self.All(x => old(self.Contains(x)))")]
    public static bool Remove(SortedSet<T> self, T item) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == 0")]
    public static void Clear(SortedSet<T> self) => throw null!;

    [Writes("self")]
    [Ensures("0 <= v && self.Count == old(self.Count) - v")]
    [Ensures("self.All(x => old(self.Contains(x)))")]
    public static int RemoveWhere(SortedSet<T> self, Predicate<T> match) => throw null!;

    [NoThrow]
    public static T get_Min(SortedSet<T> self) => throw null!;

    [NoThrow]
    public static T get_Max(SortedSet<T> self) => throw null!;

    [Writes("self")]
    [Ensures("self.Count >= old(self.Count)")]
    [Ensures("old(self).All(x => self.Contains(x))")]
    public static void UnionWith(SortedSet<T> self, IEnumerable<T> other) => throw null!;

    [Writes("self")]
    [Ensures("self.Count <= old(self.Count)")]
    [Ensures("self.All(x => old(self.Contains(x)))")]
    public static void IntersectWith(SortedSet<T> self, IEnumerable<T> other) => throw null!;

    [Writes("self")]
    [Ensures("self.Count <= old(self.Count)")]
    [Ensures("self.All(x => old(self.Contains(x)))")]
    public static void ExceptWith(SortedSet<T> self, IEnumerable<T> other) => throw null!;

    public static bool IsSubsetOf(SortedSet<T> self, IEnumerable<T> other) => throw null!;

    public static bool IsSupersetOf(SortedSet<T> self, IEnumerable<T> other) => throw null!;

    public static bool Overlaps(SortedSet<T> self, IEnumerable<T> other) => throw null!;

    public static bool SetEquals(SortedSet<T> self, IEnumerable<T> other) => throw null!;
}
