using System;
using System.Collections.Immutable;

namespace Refine.Specs;

[SpecFor(typeof(ImmutableArray<>.Builder))]
public static class BuilderSpec<T>
{
    [NoThrow]
    public static int get_Count(ImmutableArray<T>.Builder self) => throw null!;

    [NoThrow, Throws(typeof(IndexOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static T get_Item(ImmutableArray<T>.Builder self, [Refine("0 <= v && v < self.Count")] int index) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == old(self.Count) + 1 && self[self.Count - 1] == item")]
    [Ensures("Forall(0, old(self.Count), i => self[i] == old(self[i]))")]
    public static void Add(ImmutableArray<T>.Builder self, [Keeps] T item) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Count")]
    [return: Refine("Forall(0, self.Count, i => v[i] == self[i])")]
    public static ImmutableArray<T> ToImmutable(ImmutableArray<T>.Builder self) => throw null!;
}
