using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;

namespace Refine.Specs;

[SpecFor(typeof(CollectionExtensions))]
public static class CollectionExtensionsSpec
{
    [NoThrow]
    [return: Refine("Implies(dictionary.ContainsKey(key), v == dictionary[key])")]
    [return: Refine("dictionary.ContainsKey(key) || v == default(TValue)")]
    public static TValue GetValueOrDefault<TKey, TValue>(IReadOnlyDictionary<TKey, TValue> dictionary, TKey key) => throw null!;

    [NoThrow]
    [return: Refine("v == (dictionary.ContainsKey(key) ? dictionary[key] : defaultValue)")]
    public static TValue GetValueOrDefault<TKey, TValue>(
        IReadOnlyDictionary<TKey, TValue> dictionary,
        TKey key,
        [Keeps] TValue defaultValue) => throw null!;

    [Writes("dictionary")]
    [Ensures("v == !old(dictionary.ContainsKey(key)) && dictionary.ContainsKey(key) && dictionary.Count == old(dictionary.Count) + (v ? 1 : 0)")]
    [Ensures("old(dictionary.Keys).All(k => dictionary.ContainsKey(k))")]
    [Ensures("dictionary.Keys.All(k => dictionary[k] == (old(dictionary.ContainsKey(k)) ? old(dictionary[k]) : value))")]
    public static bool TryAdd<TKey, TValue>(IDictionary<TKey, TValue> dictionary, [Keeps] TKey key, [Keeps] TValue value) => throw null!;

    [Writes("dictionary")]
    [Ensures("v == old(dictionary.ContainsKey(key)) && !dictionary.ContainsKey(key) && dictionary.Count == old(dictionary.Count) - (v ? 1 : 0)")]
    [Ensures("Implies(v, value == old(dictionary[key]))")]
    [Ensures("dictionary.Keys.All(k => old(dictionary.ContainsKey(k)) && dictionary[k] == old(dictionary[k]))")]
    public static bool Remove<TKey, TValue>(IDictionary<TKey, TValue> dictionary, TKey key, out TValue value) => throw null!;

    [NoThrow, Writes("list")]
    [Ensures("list.Count == old(list.Count) + source.Length")]
    [Ensures("Forall(0, list.Count, i => list[i] == (i < old(list.Count) ? old(list[i]) : old(source[i - list.Count])))")]
    public static void AddRange<T>(List<T> list, ReadOnlySpan<T> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("destination")]
    public static void CopyTo<T>(List<T> list, [Refine("v.Length >= list.Count")] Span<T> destination) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == list.Count")]
    public static ReadOnlyCollection<T> AsReadOnly<T>([Keeps] IList<T> list) => throw null!;
}
