using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(Dictionary<,>.KeyCollection))]
public static class KeyCollectionSpec<TKey, TValue> where TKey : notnull
{
    [NoThrow]
    public static int get_Count(Dictionary<TKey, TValue>.KeyCollection self) => throw null!;
}
