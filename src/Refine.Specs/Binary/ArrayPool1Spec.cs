using System;
using System.Buffers;

namespace Refine.Specs;

[SpecFor(typeof(ArrayPool<>))]
public static class ArrayPool1Spec<T>
{
    [NoThrow]
    public static ArrayPool<T> get_Shared() => throw null!;

    // Not fresh: whoever returned the array may still hold it.
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length >= minimumLength")]
    public static T[] Rent(ArrayPool<T> self, [NonNegative] int minimumLength) => throw null!;

    [Writes("array")]
    public static void Return(ArrayPool<T> self, [Keeps] T[] array, bool clearArray) => throw null!;
}
