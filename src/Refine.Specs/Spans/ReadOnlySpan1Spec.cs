using System;

namespace Refine.Specs;

[SpecFor(typeof(ReadOnlySpan<>))]
public static class ReadOnlySpan1Spec<T>
{
    [NoThrow]
    [return: Refine("v == Slice(array, 0, array.Length)")]
    public static ReadOnlySpan<T> New([Keeps] T[] array) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == Slice(array, start, length)")]
    public static ReadOnlySpan<T> New(
        [Keeps] T[] array,
        [Refine("0 <= v && v <= array.Length")] int start,
        [Refine("0 <= v && start + v <= array.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("v == Slice(array, 0, array.Length)")]
    public static ReadOnlySpan<T> op_Implicit([Keeps] T[] array) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 0")]
    public static ReadOnlySpan<T> get_Empty() => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Length == 0)")]
    public static bool get_IsEmpty(ReadOnlySpan<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == Slice(self, start, self.Length - start)")]
    public static ReadOnlySpan<T> Slice([Keeps] ReadOnlySpan<T> self, [Refine("0 <= v && v <= self.Length")] int start) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == Slice(self, start, length)")]
    public static ReadOnlySpan<T> Slice(
        [Keeps] ReadOnlySpan<T> self,
        [Refine("0 <= v && v <= self.Length")] int start,
        [Refine("0 <= v && start + v <= self.Length")] int length) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("destination")]
    [Ensures("Forall(0, self.Length, i => destination[i] == old(self[i]))")]
    [Ensures("Forall(self.Length, destination.Length, i => destination[i] == old(destination[i]))")]
    public static void CopyTo(ReadOnlySpan<T> self, [Refine("v.Length >= self.Length")] Span<T> destination) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (self.Length <= destination.Length)")]
    public static bool TryCopyTo(ReadOnlySpan<T> self, Span<T> destination) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == self.Length")]
    [return: Refine("Forall(0, self.Length, i => v[i] == self[i])")]
    public static T[] ToArray(ReadOnlySpan<T> self) => throw null!;

    // Only a span of characters prints its contents; any other prints its type.
    [NoThrow]
    public static string ToString(ReadOnlySpan<T> self) => throw null!;
}
