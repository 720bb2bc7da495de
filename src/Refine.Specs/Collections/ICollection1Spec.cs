using System;
using System.Collections.Generic;

namespace Refine.Specs;

// A read-only implementation throws from every member that writes, and a set may ignore an added item.
[SpecFor(typeof(ICollection<>))]
public static class ICollection1Spec<T>
{
    [NoThrow]
    public static int get_Count(ICollection<T> self) => throw null!;

    [NoThrow]
    public static bool get_IsReadOnly(ICollection<T> self) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool Contains(ICollection<T> self, T item) => throw null!;

    [Writes("self")]
    [Ensures("old(self.Count) <= self.Count && self.Count <= old(self.Count) + 1 && self.Count > 0")]
    public static void Add(ICollection<T> self, [Keeps] T item) => throw null!;

    [Writes("self")]
    [Ensures("self.Count == old(self.Count) - (v ? 1 : 0)")]
    public static bool Remove(ICollection<T> self, T item) => throw null!;

    // An array behind this interface refuses Clear, so a normal return does mean empty.
    [Writes("self")]
    [Ensures("self.Count == 0")]
    public static void Clear(ICollection<T> self) => throw null!;

    [Writes("array")]
    public static void CopyTo(
        ICollection<T> self,
        T[] array,
        [Refine("0 <= v && v + self.Count <= array.Length")] int arrayIndex) => throw null!;
}
