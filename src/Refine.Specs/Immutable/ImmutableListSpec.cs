using System;
using System.Collections.Generic;
using System.Collections.Immutable;

namespace Refine.Specs;

[SpecFor(typeof(ImmutableList))]
public static class ImmutableListSpec
{
    [NoThrow]
    [return: Refine("v.Count == 0")]
    public static ImmutableList<T> Create<[Parametric] T>() => throw null!;

    [NoThrow]
    [return: Refine("v.Count == 1 && v[0] == item")]
    public static ImmutableList<T> Create<[Parametric] T>([Keeps] T item) => throw null!;

    [NoThrow]
    [return: Refine("v.Count == items.Length")]
    [return: Refine("Forall(0, items.Length, i => v[i] == items[i])")]
    public static ImmutableList<T> Create<[Parametric] T>(ReadOnlySpan<T> items) => throw null!;

    [return: Refine("v.Count == source.Count()")]
    public static ImmutableList<TSource> ToImmutableList<[Parametric] TSource>(IEnumerable<TSource> source) => throw null!;
}
