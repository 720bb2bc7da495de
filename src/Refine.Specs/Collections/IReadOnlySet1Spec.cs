using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(IReadOnlySet<>))]
public static class IReadOnlySet1Spec<T>
{
    [NoThrow]
    [return: Refine("v == self.Contains(item)")]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool Contains(IReadOnlySet<T> self, T item) => throw null!;
}
