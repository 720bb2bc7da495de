using System;
using System.Collections.Generic;
using System.Linq;

namespace Refine.Specs;

// The operators that run at once and give an element, an answer or a collection.
public static partial class EnumerableSpec
{
    [return: Refine("v == (source.Count() > 0)")]
    public static bool Any<[Parametric] TSource>(IEnumerable<TSource> source) => throw null!;

    [Predicate("passes(TSource x, bool answer)")]
    [return: Refine("Implies(v, source.Count() > 0)")]
    [return: Refine("v ? source.Any(x => passes(x, true)) : source.All(x => passes(x, false))")]
    public static bool Any<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => passes(x, v)")] Func<TSource, bool> predicate) => throw null!;

    [Predicate("passes(TSource x, bool answer)")]
    [return: Refine("v || source.Count() > 0")]
    [return: Refine("v ? source.All(x => passes(x, true)) : source.Any(x => passes(x, false))")]
    public static bool All<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => passes(x, v)")] Func<TSource, bool> predicate) => throw null!;

    [return: Refine("v == source.Count()")]
    public static int Count<[Parametric] TSource>(IEnumerable<TSource> source) => throw null!;

    [return: Refine("v == source.Count()")]
    public static long LongCount<[Parametric] TSource>(IEnumerable<TSource> source) => throw null!;

    [return: Refine("0 <= v && v <= source.Count()")]
    public static int Count<[Parametric] TSource>(IEnumerable<TSource> source, Func<TSource, bool> predicate) => throw null!;

    [return: Refine("Implies(v, source.Count() > 0)")]
    public static bool Contains<TSource>(IEnumerable<TSource> source, TSource value) => throw null!;

    [return: Refine("Implies(v, first.Count() == second.Count())")]
    public static bool SequenceEqual<TSource>(IEnumerable<TSource> first, IEnumerable<TSource> second) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static TSource First<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static TSource Last<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source) => throw null!;

    // An element that cannot fail the test is the only proof that one will pass it.
    [Throws(typeof(InvalidOperationException))]
    [Predicate("passes(TSource x, bool answer)")]
    [Requires("source.Any(x => !passes(x, false))")]
    [return: Refine("passes(v, true)")]
    public static TSource First<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => passes(x, v)")] Func<TSource, bool> predicate) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("passes(TSource x, bool answer)")]
    [Requires("source.Any(x => !passes(x, false))")]
    [return: Refine("passes(v, true)")]
    public static TSource Last<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => passes(x, v)")] Func<TSource, bool> predicate) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static TSource Single<[Parametric] TSource>([Refine("v.Count() == 1")] IEnumerable<TSource> source) => throw null!;

    // A second match throws the same exception as none does, so the exception is not named.
    [Predicate("passes(TSource x, bool answer)")]
    [Requires("source.Any(x => !passes(x, false))")]
    [return: Refine("passes(v, true)")]
    public static TSource Single<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => passes(x, v)")] Func<TSource, bool> predicate) => throw null!;

    [return: Refine("source.Count() == 0 || source.Any(x => v == x)")]
    public static TSource FirstOrDefault<TSource>(IEnumerable<TSource> source) => throw null!;

    [return: Refine("source.Count() == 0 || source.Any(x => v == x)")]
    public static TSource LastOrDefault<TSource>(IEnumerable<TSource> source) => throw null!;

    [Predicate("passes(TSource x, bool answer)")]
    [return: Refine("v == default(TSource) || (passes(v, true) && source.Any(x => v == x))")]
    public static TSource FirstOrDefault<TSource>(
        IEnumerable<TSource> source,
        [Requires("x => source.Any(y => x == y)"), Ensures("x => passes(x, v)")] Func<TSource, bool> predicate) => throw null!;

    [Predicate("passes(TSource x, bool answer)")]
    [return: Refine("v == default(TSource) || (passes(v, true) && source.Any(x => v == x))")]
    public static TSource LastOrDefault<TSource>(
        IEnumerable<TSource> source,
        [Requires("x => source.Any(y => x == y)"), Ensures("x => passes(x, v)")] Func<TSource, bool> predicate) => throw null!;

    [Predicate("passes(TSource x, bool answer)")]
    [return: Refine("v == default(TSource) || (passes(v, true) && source.Any(x => v == x))")]
    public static TSource SingleOrDefault<TSource>(
        IEnumerable<TSource> source,
        [Requires("x => source.Any(y => x == y)"), Ensures("x => passes(x, v)")] Func<TSource, bool> predicate) => throw null!;

    public static TSource FirstOrDefault<[Parametric] TSource>(IEnumerable<TSource> source, [Keeps] TSource defaultValue) => throw null!;

    public static TSource LastOrDefault<[Parametric] TSource>(IEnumerable<TSource> source, [Keeps] TSource defaultValue) => throw null!;

    [Predicate("passes(TSource x, bool answer)")]
    [return: Refine("v == defaultValue || passes(v, true)")]
    public static TSource FirstOrDefault<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => passes(x, v)")] Func<TSource, bool> predicate,
        [Keeps] TSource defaultValue) => throw null!;

    [Predicate("passes(TSource x, bool answer)")]
    [return: Refine("v == defaultValue || passes(v, true)")]
    public static TSource LastOrDefault<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => passes(x, v)")] Func<TSource, bool> predicate,
        [Keeps] TSource defaultValue) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static TSource SingleOrDefault<TSource>([Refine("v.Count() <= 1")] IEnumerable<TSource> source) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    public static TSource ElementAt<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Refine("0 <= v && v < source.Count()")] int index) => throw null!;

    public static TSource ElementAtOrDefault<TSource>(IEnumerable<TSource> source, int index) => throw null!;

    [return: Refine("Fresh(v) && v.Length == source.Count()")]
    public static TSource[] ToArray<[Parametric] TSource>(IEnumerable<TSource> source) => throw null!;

    [return: Refine("Fresh(v) && v.Count == source.Count()")]
    public static List<TSource> ToList<[Parametric] TSource>(IEnumerable<TSource> source) => throw null!;

    [return: Refine("Fresh(v) && v.Count <= source.Count() && (v.Count > 0) == (source.Count() > 0)")]
    public static HashSet<TSource> ToHashSet<[Parametric] TSource>(IEnumerable<TSource> source) => throw null!;

    [return: Refine("Fresh(v) && v.Count == source.Count()")]
    public static Dictionary<TKey, TSource> ToDictionary<[Parametric] TSource, TKey>(
        IEnumerable<TSource> source,
        Func<TSource, TKey> keySelector) where TKey : notnull => throw null!;

    [return: Refine("Fresh(v) && v.Count == source.Count()")]
    public static Dictionary<TKey, TElement> ToDictionary<[Parametric] TSource, TKey, [Parametric] TElement>(
        IEnumerable<TSource> source,
        Func<TSource, TKey> keySelector,
        Func<TSource, TElement> elementSelector) where TKey : notnull => throw null!;

    public static ILookup<TKey, TSource> ToLookup<[Parametric] TSource, TKey>(
        IEnumerable<TSource> source,
        Func<TSource, TKey> keySelector) => throw null!;

    [return: Refine("Fresh(v) && v.Count <= source.Count() && (v.Count > 0) == (source.Count() > 0)")]
    public static HashSet<TSource> ToHashSet<TSource>(
        IEnumerable<TSource> source,
        [Keeps] IEqualityComparer<TSource> comparer) => throw null!;

    [return: Refine("Fresh(v) && v.Count == source.Count()")]
    public static Dictionary<TKey, TSource> ToDictionary<[Parametric] TSource, TKey>(
        IEnumerable<TSource> source,
        Func<TSource, TKey> keySelector,
        [Keeps] IEqualityComparer<TKey> comparer) where TKey : notnull => throw null!;

    [return: Refine("Fresh(v) && v.Count == source.Count()")]
    public static Dictionary<TKey, TElement> ToDictionary<[Parametric] TSource, TKey, [Parametric] TElement>(
        IEnumerable<TSource> source,
        Func<TSource, TKey> keySelector,
        Func<TSource, TElement> elementSelector,
        [Keeps] IEqualityComparer<TKey> comparer) where TKey : notnull => throw null!;
}
