using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(ISet<>))]
public static class ISet1Spec<T>
{
    [Writes("self")]
    [Ensures("v == !old(self.Contains(item)) && self.Contains(item)")]
    [Ensures("self.Count == old(self.Count) + (v ? 1 : 0) && self.Count > 0")]
    [Ensures("old(self).All(x => self.Contains(x))")]
    public static bool Add(ISet<T> self, [Keeps] T item) => throw null!;

    [Writes("self")]
    [Ensures("self.Count >= old(self.Count)")]
    [Ensures("old(self).All(x => self.Contains(x))")]
    public static void UnionWith(ISet<T> self, IEnumerable<T> other) => throw null!;

    [Writes("self")]
    [Ensures("self.Count <= old(self.Count)")]
    [Ensures("self.All(x => old(self.Contains(x)))")]
    public static void IntersectWith(ISet<T> self, IEnumerable<T> other) => throw null!;

    [Writes("self")]
    [Ensures("self.Count <= old(self.Count)")]
    [Ensures("self.All(x => old(self.Contains(x)))")]
    public static void ExceptWith(ISet<T> self, IEnumerable<T> other) => throw null!;

    public static bool IsSubsetOf(ISet<T> self, IEnumerable<T> other) => throw null!;

    public static bool IsSupersetOf(ISet<T> self, IEnumerable<T> other) => throw null!;

    public static bool Overlaps(ISet<T> self, IEnumerable<T> other) => throw null!;

    public static bool SetEquals(ISet<T> self, IEnumerable<T> other) => throw null!;
}
