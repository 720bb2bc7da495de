using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(HashSet<>))]
public static class HashSet1Spec<T>
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static HashSet<T> New() => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static HashSet<T> New([NonNegative] int capacity) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static HashSet<T> New([Keeps] IEqualityComparer<T> comparer) => throw null!;

    [return: Refine("Fresh(v) && v.Count <= collection.Count() && (v.Count > 0) == (collection.Count() > 0)")]
    public static HashSet<T> New(IEnumerable<T> collection) => throw null!;

    [return: Refine("Fresh(v) && v.Count <= collection.Count() && (v.Count > 0) == (collection.Count() > 0)")]
    public static HashSet<T> New(IEnumerable<T> collection, [Keeps] IEqualityComparer<T> comparer) => throw null!;

    [NoThrow]
    public static int get_Count(HashSet<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v == self.Contains(item)")]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool Contains(HashSet<T> self, T item) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("v == !old(self.Contains(item)) && self.Contains(item)")]
    [Ensures("self.Count == old(self.Count) + (v ? 1 : 0) && self.Count > 0")]
    [Ensures("old(self).All(x => self.Contains(x))")]
    public static bool Add(HashSet<T> self, [Keeps] T item) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("v == old(self.Contains(item)) && !self.Contains(item) && self.Count == old(self.Count) - (v ? 1 : 0)")]
    [Ensures("self.All(x => old(self.Contains(x)))")]
    public static bool Remove(HashSet<T> self, T item) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == 0")]
    public static void Clear(HashSet<T> self) => throw null!;

    [Writes("self")]
    [Ensures("0 <= v && self.Count == old(self.Count) - v")]
    [Ensures("self.All(x => old(self.Contains(x)))")]
    public static int RemoveWhere(HashSet<T> self, Predicate<T> match) => throw null!;

    [Writes("self")]
    [Ensures("self.Count >= old(self.Count)")]
    [Ensures("old(self).All(x => self.Contains(x))")]
    public static void UnionWith(HashSet<T> self, IEnumerable<T> other) => throw null!;

    [Writes("self")]
    [Ensures("self.Count <= old(self.Count)")]
    [Ensures("self.All(x => old(self.Contains(x)))")]
    public static void IntersectWith(HashSet<T> self, IEnumerable<T> other) => throw null!;

    [Writes("self")]
    [Ensures("self.Count <= old(self.Count)")]
    [Ensures("self.All(x => old(self.Contains(x)))")]
    public static void ExceptWith(HashSet<T> self, IEnumerable<T> other) => throw null!;

    public static bool IsSubsetOf(HashSet<T> self, IEnumerable<T> other) => throw null!;

    public static bool IsSupersetOf(HashSet<T> self, IEnumerable<T> other) => throw null!;

    public static bool Overlaps(HashSet<T> self, IEnumerable<T> other) => throw null!;

    public static bool SetEquals(HashSet<T> self, IEnumerable<T> other) => throw null!;
}
