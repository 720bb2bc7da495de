using System;
using System.Collections.Generic;

namespace Refine.Specs;

// The comparer is unknown: a store or a removal under one key may also be one under a key that looks different.
[SpecFor(typeof(IDictionary<,>))]
public static class IDictionary2Spec<TKey, TValue> where TKey : notnull
{
    [NoThrow]
    [return: Refine("v.Count == self.Count")]
    public static ICollection<TKey> get_Keys([Keeps] IDictionary<TKey, TValue> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == self.Count")]
    public static ICollection<TValue> get_Values([Keeps] IDictionary<TKey, TValue> self) => throw null!;

    [NoThrow, Throws(typeof(KeyNotFoundException))]
    [return: Refine("v == self[key]")]
    public static TValue get_Item(IDictionary<TKey, TValue> self, [Refine("self.ContainsKey(v)")] TKey key) => throw null!;

    [NoThrow]
    [return: Refine("v == self.ContainsKey(key)")]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool ContainsKey(IDictionary<TKey, TValue> self, TKey key) => throw null!;

    [NoThrow]
    [Ensures("v == self.ContainsKey(key)")]
    [Ensures("Implies(v, value == self[key] && self.Count > 0)")]
    [Ensures("v || value == default(TValue)")]
    public static bool TryGetValue(IDictionary<TKey, TValue> self, TKey key, out TValue value) => throw null!;

    [Writes("self")]
    [Ensures("self.ContainsKey(key) && self[key] == value")]
    [Ensures("self.Count == old(self.Count) + (old(self.ContainsKey(key)) ? 0 : 1) && self.Count > 0")]
    [Ensures("old(self.Keys).All(k => self.ContainsKey(k))")]
    [Ensures("self.Keys.All(k => old(self.ContainsKey(k)) ? self[k] == old(self[k]) || (old(self.ContainsKey(key)) && self[k] == value) : self[k] == value)")]
    public static void set_Item(IDictionary<TKey, TValue> self, [Keeps] TKey key, [Keeps] TValue value) => throw null!;

    // Callers rely on Add to reject a duplicate, and under an unknown comparer no two keys are provably distinct.
    [Writes("self")]
    [ThrowsIf("self.ContainsKey(key)")]
    [Ensures("self.ContainsKey(key) && self[key] == value && self.Count == old(self.Count) + 1")]
    [Ensures("old(self.Keys).All(k => self.ContainsKey(k))")]
    [Ensures("self.Keys.All(k => self[k] == (old(self.ContainsKey(k)) ? old(self[k]) : value))")]
    public static void Add(IDictionary<TKey, TValue> self, [Keeps] TKey key, [Keeps] TValue value) => throw null!;

    [Writes("self")]
    [Ensures("v == old(self.ContainsKey(key)) && !self.ContainsKey(key) && self.Count == old(self.Count) - (v ? 1 : 0)")]
    [Ensures("self.Keys.All(k => old(self.ContainsKey(k)) && self[k] == old(self[k]))")]
    public static bool Remove(IDictionary<TKey, TValue> self, TKey key) => throw null!;
}
