using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(KeyValuePair<,>))]
public static class KeyValuePair2Spec<[Parametric] TKey, [Parametric] TValue>
{
    [NoThrow]
    [return: Refine("v.Key == key && v.Value == value")]
    public static KeyValuePair<TKey, TValue> New([Keeps] TKey key, [Keeps] TValue value) => throw null!;

    [Reflect, NoThrow]
    public static TKey get_Key(KeyValuePair<TKey, TValue> self) => throw null!;

    [Reflect, NoThrow]
    public static TValue get_Value(KeyValuePair<TKey, TValue> self) => throw null!;

    [NoThrow]
    [Ensures("key == self.Key && value == self.Value")]
    public static void Deconstruct(KeyValuePair<TKey, TValue> self, out TKey key, out TValue value) => throw null!;
}
