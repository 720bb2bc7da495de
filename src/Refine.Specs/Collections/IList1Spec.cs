using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(IList<>))]
public static class IList1Spec<T>
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static T get_Item(IList<T> self, [Refine("0 <= v && v < self.Count")] int index) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self[index]")]
    [Ensures("self[index] == value")]
    public static void set_Item(IList<T> self, [Refine("0 <= v && v < self.Count")] int index, [Keeps] T value) => throw null!;

    [NoThrow]
    [return: Refine("-1 <= v && v < self.Count")]
    public static int IndexOf(IList<T> self, T item) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Count == old(self.Count) + 1 && self[index] == item")]
    [Ensures("Forall(0, index, i => self[i] == old(self[i]))")]
    [Ensures("Forall(index + 1, self.Count, i => self[i] == old(self[i - 1]))")]
    public static void Insert(IList<T> self, [Refine("0 <= v && v <= self.Count")] int index, [Keeps] T item) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [Ensures("self.Count == old(self.Count) - 1")]
    [Ensures("Forall(0, index, i => self[i] == old(self[i]))")]
    [Ensures("Forall(index, self.Count, i => self[i] == old(self[i + 1]))")]
    public static void RemoveAt(IList<T> self, [Refine("0 <= v && v < self.Count")] int index) => throw null!;
}
