using System;
using System.Collections.Generic;
using System.Collections.Immutable;
using System.Linq;

namespace Refine.Specs;

// C# prefers these to Enumerable's operators when the source is an ImmutableArray.
[SpecFor(typeof(ImmutableArrayExtensions))]
public static class ImmutableArrayExtensionsSpec
{
    [NoThrow]
    [return: Refine("v == (immutableArray.Length > 0)")]
    public static bool Any<[Parametric] T>(ImmutableArray<T> immutableArray) => throw null!;

    [return: Refine("Implies(v, immutableArray.Length > 0)")]
    public static bool Any<[Parametric] T>(ImmutableArray<T> immutableArray, Func<T, bool> predicate) => throw null!;

    [Predicate("passes(T x, bool answer)")]
    [return: Refine("Implies(v, immutableArray.All(x => passes(x, true)))")]
    public static bool All<[Parametric] T>(
        ImmutableArray<T> immutableArray,
        [Ensures("x => passes(x, v)")] Func<T, bool> predicate) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    public static T First<[Parametric] T>([Refine("v.Length > 0")] ImmutableArray<T> immutableArray) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    public static T Last<[Parametric] T>([Refine("v.Length > 0")] ImmutableArray<T> immutableArray) => throw null!;

    [NoThrow]
    public static T FirstOrDefault<T>(ImmutableArray<T> immutableArray) => throw null!;

    [Predicate("passes(T x, bool answer)")]
    [return: Refine("v.Count() <= immutableArray.Length")]
    [return: Refine("v.All(x => passes(x, true))")]
    public static IEnumerable<T> Where<[Parametric] T>(
        ImmutableArray<T> immutableArray,
        [Keeps, Ensures("x => passes(x, v)")] Func<T, bool> predicate) => throw null!;

    [return: Refine("v.Count() == immutableArray.Length")]
    public static IEnumerable<TResult> Select<[Parametric] T, [Parametric] TResult>(
        ImmutableArray<T> immutableArray,
        [Keeps] Func<T, TResult> selector) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == immutableArray.Length")]
    public static T[] ToArray<[Parametric] T>(ImmutableArray<T> immutableArray) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    public static T Single<[Parametric] T>([Refine("v.Length == 1")] ImmutableArray<T> immutableArray) => throw null!;

    [NoThrow, Throws(typeof(IndexOutOfRangeException))]
    [return: Refine("v == immutableArray[index]")]
    public static T ElementAt<[Parametric] T>(
        ImmutableArray<T> immutableArray,
        [Refine("0 <= v && v < immutableArray.Length")] int index) => throw null!;
}
