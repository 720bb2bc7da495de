using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(IReadOnlyDictionary<,>))]
public static class IReadOnlyDictionary2Spec<TKey, TValue>
{
    [NoThrow, Throws(typeof(KeyNotFoundException))]
    [return: Refine("v == self[key]")]
    public static TValue get_Item(IReadOnlyDictionary<TKey, TValue> self, [Refine("self.ContainsKey(v)")] TKey key) => throw null!;

    [NoThrow]
    [return: Refine("v == self.ContainsKey(key)")]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool ContainsKey(IReadOnlyDictionary<TKey, TValue> self, TKey key) => throw null!;

    [NoThrow]
    [Ensures("v == self.ContainsKey(key)")]
    [Ensures("Implies(v, value == self[key] && self.Count > 0)")]
    [Ensures("v || value == default(TValue)")]
    public static bool TryGetValue(IReadOnlyDictionary<TKey, TValue> self, TKey key, out TValue value) => throw null!;

    [NoThrow]
    [return: Refine("v.Count() == self.Count")]
    public static IEnumerable<TKey> get_Keys([Keeps] IReadOnlyDictionary<TKey, TValue> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Count() == self.Count")]
    public static IEnumerable<TValue> get_Values([Keeps] IReadOnlyDictionary<TKey, TValue> self) => throw null!;
}
