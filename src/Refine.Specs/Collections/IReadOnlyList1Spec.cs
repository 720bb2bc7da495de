using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(IReadOnlyList<>))]
public static class IReadOnlyList1Spec<T>
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static T get_Item(IReadOnlyList<T> self, [Refine("0 <= v && v < self.Count")] int index) => throw null!;
}
