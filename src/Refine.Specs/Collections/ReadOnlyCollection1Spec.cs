using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;

namespace Refine.Specs;

[SpecFor(typeof(ReadOnlyCollection<>))]
public static class ReadOnlyCollection1Spec<T>
{
    [NoThrow]
    [return: Refine("v.Count == list.Count")]
    public static ReadOnlyCollection<T> New([Keeps] IList<T> list) => throw null!;

    [NoThrow]
    public static int get_Count(ReadOnlyCollection<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static T get_Item(ReadOnlyCollection<T> self, [Refine("0 <= v && v < self.Count")] int index) => throw null!;
}
