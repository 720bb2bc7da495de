using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(Dictionary<,>.ValueCollection))]
public static class ValueCollectionSpec<TKey, TValue> where TKey : notnull
{
    [NoThrow]
    public static int get_Count(Dictionary<TKey, TValue>.ValueCollection self) => throw null!;
}
