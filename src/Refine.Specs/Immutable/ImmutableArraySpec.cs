using System;
using System.Collections.Generic;
using System.Collections.Immutable;

namespace Refine.Specs;

[SpecFor(typeof(ImmutableArray))]
public static class ImmutableArraySpec
{
    [NoThrow]
    [return: Refine("v.Length == 0")]
    public static ImmutableArray<T> Create<[Parametric] T>() => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 1 && v[0] == item")]
    public static ImmutableArray<T> Create<[Parametric] T>([Keeps] T item) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 2 && v[0] == item1 && v[1] == item2")]
    public static ImmutableArray<T> Create<[Parametric] T>([Keeps] T item1, [Keeps] T item2) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 3 && v[0] == item1 && v[1] == item2 && v[2] == item3")]
    public static ImmutableArray<T> Create<[Parametric] T>([Keeps] T item1, [Keeps] T item2, [Keeps] T item3) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == (items == null ? 0 : items.Length)")]
    public static ImmutableArray<T> Create<[Parametric] T>(T[] items) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == items.Length")]
    public static ImmutableArray<T> Create<[Parametric] T>(ReadOnlySpan<T> items) => throw null!;

    [return: Refine("v.Length == items.Count()")]
    public static ImmutableArray<T> CreateRange<[Parametric] T>(IEnumerable<T> items) => throw null!;

    [return: Refine("v.Length == items.Count()")]
    public static ImmutableArray<TSource> ToImmutableArray<[Parametric] TSource>(IEnumerable<TSource> items) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == items.Length")]
    [return: Refine("Forall(0, items.Length, i => v[i] == items[i])")]
    public static ImmutableArray<T> ToImmutableArray<[Parametric] T>(ReadOnlySpan<T> items) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == items.Length")]
    [return: Refine("Forall(0, items.Length, i => v[i] == items[i])")]
    public static ImmutableArray<T> ToImmutableArray<[Parametric] T>(Span<T> items) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static ImmutableArray<T>.Builder CreateBuilder<T>() => throw null!;
}
