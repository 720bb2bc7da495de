using System;
using System.Collections.Immutable;

namespace Refine.Specs;

[SpecFor(typeof(ImmutableStack<>))]
public static class ImmutableStack1Spec<[Parametric] T>
{
    [NoThrow]
    [return: Refine("v.Count() == 0")]
    public static ImmutableStack<T> get_Empty() => throw null!;

    [NoThrow]
    [return: Refine("v == (self.Count() == 0)")]
    public static bool get_IsEmpty(ImmutableStack<T> self) => throw null!;

    [NoThrow]
    [return: Refine("v.Count() == self.Count() + 1")]
    public static ImmutableStack<T> Push(ImmutableStack<T> self, [Keeps] T value) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    [Requires("self.Count() > 0")]
    public static T Peek(ImmutableStack<T> self) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    [Requires("self.Count() > 0")]
    [return: Refine("v.Count() == self.Count() - 1")]
    public static ImmutableStack<T> Pop(ImmutableStack<T> self) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    [Requires("self.Count() > 0")]
    [return: Refine("v.Count() == self.Count() - 1")]
    public static ImmutableStack<T> Pop(ImmutableStack<T> self, out T value) => throw null!;
}
