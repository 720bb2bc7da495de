using System;
using System.Collections.Immutable;

namespace Refine.Specs;

[SpecFor(typeof(ImmutableQueue<>))]
public static class ImmutableQueue1Spec<[Parametric] T>
{
    [NoThrow]
    [return: Refine("v.Count() == 0")]
    public static ImmutableQueue<T> get_Empty() => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Count() == 0)")]
    public static bool get_IsEmpty(ImmutableQueue<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Count() == self.Count() + 1")]
    public static ImmutableQueue<T> Enqueue(ImmutableQueue<T> self, [Keeps] T value) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    [Requires("self.Count() > 0")]
    public static T Peek(ImmutableQueue<T> self) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    [Requires("self.Count() > 0")]
    [return: Refine("v.Count() == self.Count() - 1")]
    public static ImmutableQueue<T> Dequeue(ImmutableQueue<T> self) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    [Requires("self.Count() > 0")]
    [return: Refine("v.Count() == self.Count() - 1")]
    public static ImmutableQueue<T> Dequeue(ImmutableQueue<T> self, out T value) => throw null!;
}
