using System;
using System.Collections.Generic;

namespace Refine.Specs;

// The comparer is unknown: a store or a removal under one key may also be one under a key that looks different.
[SpecFor(typeof(SortedDictionary<,>))]
public static class SortedDictionary2Spec<TKey, TValue> where TKey : notnull
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static SortedDictionary<TKey, TValue> New() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static SortedDictionary<TKey, TValue> New([Keeps] IComparer<TKey> comparer) => throw null!;

    [NoThrow]
    public static int get_Count(SortedDictionary<TKey, TValue> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == self.Count")]
    public static SortedDictionary<TKey, TValue>.KeyCollection get_Keys([Keeps] SortedDictionary<TKey, TValue> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == self.Count")]
    public static SortedDictionary<TKey, TValue>.ValueCollection get_Values([Keeps] SortedDictionary<TKey, TValue> self) => throw null!;

    [Throws(typeof(KeyNotFoundException))]
    [return: Refine("v == self[key]")]
    public static TValue get_Item(SortedDictionary<TKey, TValue> self, [Refine("self.ContainsKey(v)")] TKey key) => throw null!;

    [return: Refine("v == self.ContainsKey(key)")]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool ContainsKey(SortedDictionary<TKey, TValue> self, TKey key) => throw null!;

    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool ContainsValue(SortedDictionary<TKey, TValue> self, TValue value) => throw null!;

    [Ensures("v == self.ContainsKey(key)")]
    [Ensures("Implies(v, value == self[key] && self.Count > 0)")]
    [Ensures("v || value == default(TValue)")]
    public static bool TryGetValue(SortedDictionary<TKey, TValue> self, TKey key, out TValue value) => throw null!;

    [Writes("self")]
    [Ensures("self.ContainsKey(key) && self[key] == value")]
    [Ensures("self.Count == old(self.Count) + (old(self.ContainsKey(key)) ? 0 : 1) && self.Count > 0")]
    [Ensures("old(self.Keys).All(k => self.ContainsKey(k))")]
    [Ensures("self.Keys.All(k => old(self.ContainsKey(k)) ? self[k] == old(self[k]) || (old(self.ContainsKey(key)) && self[k] == value) : self[k] == value)")]
    public static void set_Item(SortedDictionary<TKey, TValue> self, [Keeps] TKey key, [Keeps] TValue value) => throw null!;

    // Callers rely on Add to reject a duplicate, and under an unknown comparer no two keys are provably distinct.
    [Writes("self")]
    [ThrowsIf("self.ContainsKey(key)")]
    [Ensures("self.ContainsKey(key) && self[key] == value && self.Count == old(self.Count) + 1")]
    [Ensures("old(self.Keys).All(k => self.ContainsKey(k))")]
    [Ensures("self.Keys.All(k => self[k] == (old(self.ContainsKey(k)) ? old(self[k]) : value))")]
    public static void Add(SortedDictionary<TKey, TValue> self, [Keeps] TKey key, [Keeps] TValue value) => throw null!;

    [Writes("self")]
    [Ensures("v == old(self.ContainsKey(key)) && !self.ContainsKey(key) && self.Count == old(self.Count) - (v ? 1 : 0)")]
    [Ensures("self.Keys.All(k => old(self.ContainsKey(k)) && self[k] == old(self[k]))")]
    public static bool Remove(SortedDictionary<TKey, TValue> self, TKey key) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == 0")]
    public static void Clear(SortedDictionary<TKey, TValue> self) => throw null!;
}
