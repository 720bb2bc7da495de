using System;

namespace Refine.Specs;

[SpecFor(typeof(Span<>))]
public static class Span1Spec<T>
{
    [NoThrow]
    [return: Refine("v == Slice(array, 0, array.Length)")]
    public static Span<T> New([Keeps] T[] array) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == Slice(array, start, length)")]
    public static Span<T> New(
        [Keeps] T[] array,
        [Refine("0 <= v && v <= array.Length")] int start,
        [Refine("0 <= v && start + v <= array.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("v == Slice(array, 0, array.Length)")]
    public static Span<T> op_Implicit([Keeps] T[] array) => throw null!;

    [NoThrow]
    [return: Refine("v == Slice(span, 0, span.Length)")]
    public static ReadOnlySpan<T> op_Implicit([Keeps] Span<T> span) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 0")]
    public static Span<T> get_Empty() => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Length == 0)")]
    public static bool get_IsEmpty(Span<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == Slice(self, start, self.Length - start)")]
    public static Span<T> Slice([Keeps] Span<T> self, [Refine("0 <= v && v <= self.Length")] int start) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == Slice(self, start, length)")]
    public static Span<T> Slice(
        [Keeps] Span<T> self,
        [Refine("0 <= v && v <= self.Length")] int start,
        [Refine("0 <= v && start + v <= self.Length")] int length) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("destination")]
    [Ensures("Forall(0, self.Length, i => destination[i] == old(self[i]))")]
    [Ensures("Forall(self.Length, destination.Length, i => destination[i] == old(destination[i]))")]
    public static void CopyTo(Span<T> self, [Refine("v.Length >= self.Length")] Span<T> destination) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (self.Length <= destination.Length)")]
    public static bool TryCopyTo(Span<T> self, Span<T> destination) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("Forall(0, self.Length, i => self[i] == value)")]
    public static void Fill(Span<T> self, [Keeps] T value) => throw null!;

    [NoThrow, Writes("self")]
    public static void Clear(Span<T> self) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == self.Length")]
    [return: Refine("Forall(0, self.Length, i => v[i] == self[i])")]
    public static T[] ToArray(Span<T> self) => throw null!;

    // Only a span of characters prints its contents; any other prints its type.
    [NoThrow]
    public static string ToString(Span<T> self) => throw null!;
}
