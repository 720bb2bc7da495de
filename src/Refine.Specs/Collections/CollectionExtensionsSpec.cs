using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(CollectionExtensions))]
public static class CollectionExtensionsSpec
{
    [NoThrow]
    [return: Refine("Implies(dictionary.ContainsKey(key), v == dictionary[key])")]
    public static TValue GetValueOrDefault<TKey, TValue>(IReadOnlyDictionary<TKey, TValue> dictionary, TKey key) => throw null!;

    [NoThrow]
    [return: Refine("v == (dictionary.ContainsKey(key) ? dictionary[key] : defaultValue)")]
    public static TValue GetValueOrDefault<TKey, TValue>(
        IReadOnlyDictionary<TKey, TValue> dictionary,
        TKey key,
        [Keeps] TValue defaultValue) => throw null!;
}
