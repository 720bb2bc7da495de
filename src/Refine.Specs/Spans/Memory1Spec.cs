using System;

namespace Refine.Specs;

[SpecFor(typeof(Memory<>))]
public static class Memory1Spec<T>
{
    [NoThrow]
    [return: Refine("v.Length == (array == null ? 0 : array.Length)")]
    public static Memory<T> New([Keeps] T[] array) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == length")]
    public static Memory<T> New(
        [Keeps] T[] array,
        [Refine("0 <= v && v <= array.Length")] int start,
        [Refine("0 <= v && start + v <= array.Length")] int length) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == (array == null ? 0 : array.Length)")]
    public static Memory<T> op_Implicit([Keeps] T[] array) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == memory.Length")]
    public static ReadOnlyMemory<T> op_Implicit([Keeps] Memory<T> memory) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 0")]
    public static Memory<T> get_Empty() => throw null!;

    [Reflect, NoThrow]
    [return: NonNegative]
    public static int get_Length(Memory<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Length == 0)")]
    public static bool get_IsEmpty(Memory<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == self.Length")]
    public static Span<T> get_Span([Keeps] Memory<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == self.Length - start")]
    public static Memory<T> Slice([Keeps] Memory<T> self, [Refine("0 <= v && v <= self.Length")] int start) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == length")]
    public static Memory<T> Slice(
        [Keeps] Memory<T> self,
        [Refine("0 <= v && v <= self.Length")] int start,
        [Refine("0 <= v && start + v <= self.Length")] int length) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException)), Writes("destination")]
    public static void CopyTo(Memory<T> self, [Refine("v.Length >= self.Length")] Memory<T> destination) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == self.Length")]
    public static T[] ToArray(Memory<T> self) => throw null!;
}
