using System;

namespace Refine.Specs;

[SpecFor(typeof(GC))]
public static class GCSpec
{
    [NoThrow, Throws(typeof(OverflowException))]
    [return: Refine("Fresh(v) && v.Length == length")]
    public static T[] AllocateArray<T>([NonNegative] int length, bool pinned) => throw null!;

    [NoThrow, Throws(typeof(OverflowException))]
    [return: Refine("Fresh(v) && v.Length == length")]
    public static T[] AllocateUninitializedArray<T>([NonNegative] int length, bool pinned) => throw null!;

    [NoThrow]
    public static void SuppressFinalize(object obj) => throw null!;

    [NoThrow]
    public static void KeepAlive(object obj) => throw null!;
}
