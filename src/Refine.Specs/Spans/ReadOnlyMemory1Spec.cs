using System;

namespace Refine.Specs;

[SpecFor(typeof(ReadOnlyMemory<>))]
public static class ReadOnlyMemory1Spec<T>
{
    [NoThrow]
    [return: Refine("v.Length == (array == null ? 0 : array.Length)")]
    public static ReadOnlyMemory<T> New([Keeps] T[] array) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == length")]
    public static ReadOnlyMemory<T> New(
        [Keeps] T[] array,
        [Refine("0 <= v && v <= array.Length")] int start,
        [Refine("0 <= v && start + v <= array.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == (array == null ? 0 : array.Length)")]
    public static ReadOnlyMemory<T> op_Implicit([Keeps] T[] array) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 0")]
    public static ReadOnlyMemory<T> get_Empty() => throw null!;

    [Reflect, NoThrow]
    [return: NonNegative]
    public static int get_Length(ReadOnlyMemory<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Length == 0)")]
    public static bool get_IsEmpty(ReadOnlyMemory<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static ReadOnlySpan<T> get_Span([Keeps] ReadOnlyMemory<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == self.Length - start")]
    public static ReadOnlyMemory<T> Slice([Keeps] ReadOnlyMemory<T> self, [Refine("0 <= v && v <= self.Length")] int start) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == length")]
    public static ReadOnlyMemory<T> Slice(
        [Keeps] ReadOnlyMemory<T> self,
        [Refine("0 <= v && v <= self.Length")] int start,
        [Refine("0 <= v && start + v <= self.Length")] int length) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("destination")]
    public static void CopyTo(ReadOnlyMemory<T> self, [Refine("v.Length >= self.Length")] Memory<T> destination) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == self.Length")]
    public static T[] ToArray(ReadOnlyMemory<T> self) => throw null!;
}
