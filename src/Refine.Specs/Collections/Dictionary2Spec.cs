using System;
using System.Collections.Generic;

namespace Refine.Specs;

// The comparer is unknown: a store or a removal under one key may also be one under a key that looks different.
[SpecFor(typeof(Dictionary<,>))]
public static class Dictionary2Spec<TKey, TValue> where TKey : notnull
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static Dictionary<TKey, TValue> New() => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static Dictionary<TKey, TValue> New([NonNegative] int capacity) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static Dictionary<TKey, TValue> New([Keeps] IEqualityComparer<TKey> comparer) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static Dictionary<TKey, TValue> New([NonNegative] int capacity, [Keeps] IEqualityComparer<TKey> comparer) => throw null!;

    [return: Refine("Fresh(v) && v.Count == dictionary.Count")]
    [return: Refine("v.Values.All(x => dictionary.Values.Any(y => x == y))")]
    public static Dictionary<TKey, TValue> New(IDictionary<TKey, TValue> dictionary) => throw null!;

    [return: Refine("Fresh(v) && v.Count == dictionary.Count")]
    [return: Refine("v.Values.All(x => dictionary.Values.Any(y => x == y))")]
    public static Dictionary<TKey, TValue> New(
        IDictionary<TKey, TValue> dictionary,
        [Keeps] IEqualityComparer<TKey> comparer) => throw null!;

    [NoThrow]
    public static int get_Count(Dictionary<TKey, TValue> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == self.Count")]
    public static Dictionary<TKey, TValue>.KeyCollection get_Keys([Keeps] Dictionary<TKey, TValue> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == self.Count")]
    public static Dictionary<TKey, TValue>.ValueCollection get_Values([Keeps] Dictionary<TKey, TValue> self) => throw null!;

    [NoThrow, Throws(typeof(KeyNotFoundException))]
    [return: Refine("v == self[key]")]
    public static TValue get_Item(Dictionary<TKey, TValue> self, [Refine("self.ContainsKey(v)")] TKey key) => throw null!;

    [NoThrow]
    [return: Refine("v == self.ContainsKey(key)")]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool ContainsKey(Dictionary<TKey, TValue> self, TKey key) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool ContainsValue(Dictionary<TKey, TValue> self, TValue value) => throw null!;

    [NoThrow]
    [Ensures("v == self.ContainsKey(key)")]
    [Ensures("Implies(v, value == self[key] && self.Count > 0)")]
    [Ensures("v || value == default(TValue)")]
    public static bool TryGetValue(Dictionary<TKey, TValue> self, TKey key, out TValue value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.ContainsKey(key) && self[key] == value")]
    [Ensures("self.Count == old(self.Count) + (old(self.ContainsKey(key)) ? 0 : 1) && self.Count > 0")]
    [Ensures("old(self.Keys).All(k => self.ContainsKey(k))")]
    [Ensures("self.Keys.All(k => old(self.ContainsKey(k)) ? self[k] == old(self[k]) || (old(self.ContainsKey(key)) && self[k] == value) : self[k] == value)")]
    public static void set_Item(Dictionary<TKey, TValue> self, [Keeps] TKey key, [Keeps] TValue value) => throw null!;

    // Callers rely on Add to reject a duplicate, and under an unknown comparer no two keys are provably distinct.
    [NoThrow, Writes("self")]
    [ThrowsIf("self.ContainsKey(key)")]
    [Ensures("self.ContainsKey(key) && self[key] == value && self.Count == old(self.Count) + 1")]
    [Ensures("old(self.Keys).All(k => self.ContainsKey(k))")]
    [Ensures("self.Keys.All(k => self[k] == (old(self.ContainsKey(k)) ? old(self[k]) : value))")]
    public static void Add(Dictionary<TKey, TValue> self, [Keeps] TKey key, [Keeps] TValue value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("v == !old(self.ContainsKey(key)) && self.ContainsKey(key) && self.Count == old(self.Count) + (v ? 1 : 0)")]
    [Ensures("old(self.Keys).All(k => self.ContainsKey(k))")]
    [Ensures("self.Keys.All(k => self[k] == (old(self.ContainsKey(k)) ? old(self[k]) : value))")]
    public static bool TryAdd(Dictionary<TKey, TValue> self, [Keeps] TKey key, [Keeps] TValue value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("v == old(self.ContainsKey(key)) && !self.ContainsKey(key) && self.Count == old(self.Count) - (v ? 1 : 0)")]
    [Ensures("self.Keys.All(k => old(self.ContainsKey(k)) && self[k] == old(self[k]))")]
    public static bool Remove(Dictionary<TKey, TValue> self, TKey key) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("v == old(self.ContainsKey(key)) && !self.ContainsKey(key) && self.Count == old(self.Count) - (v ? 1 : 0)")]
    [Ensures("Implies(v, value == old(self[key]))")]
    [Ensures("self.Keys.All(k => old(self.ContainsKey(k)) && self[k] == old(self[k]))")]
    public static bool Remove(Dictionary<TKey, TValue> self, TKey key, out TValue value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == 0")]
    public static void Clear(Dictionary<TKey, TValue> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v >= capacity")]
    public static int EnsureCapacity(Dictionary<TKey, TValue> self, [NonNegative] int capacity) => throw null!;
}
