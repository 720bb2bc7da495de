using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;

namespace Refine.Specs;

// The lazy operators. Each result is a view that keeps its sources and delegates.
[SpecFor(typeof(Enumerable))]
public static partial class EnumerableSpec
{
    [NoThrow]
    [return: Refine("v.Count() == 0")]
    public static IEnumerable<TResult> Empty<[Parametric] TResult>() => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Count() == count")]
    [return: Refine("v.All(x => start <= x && x < start + count)")]
    public static IEnumerable<int> Range(int start, [Refine("0 <= v && start + v - 1 <= int.MaxValue")] int count) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Count() == count")]
    [return: Refine("v.All(x => x == element)")]
    public static IEnumerable<TResult> Repeat<[Parametric] TResult>([Keeps] TResult element, [NonNegative] int count) => throw null!;

    [return: Refine("v == source")]
    public static IEnumerable<TSource> AsEnumerable<[Parametric] TSource>([Keeps] IEnumerable<TSource> source) => throw null!;

    [Predicate("passes(TSource x, bool answer)")]
    [return: Refine("v.Count() <= source.Count()")]
    [return: Refine("v.All(x => passes(x, true))")]
    public static IEnumerable<TSource> Where<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps, Ensures("x => passes(x, v)")] Func<TSource, bool> predicate) => throw null!;

    [return: Refine("v.Count() <= source.Count()")]
    public static IEnumerable<TSource> Where<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps, Requires("(x, i) => 0 <= i && i < source.Count()")] Func<TSource, int, bool> predicate) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IEnumerable<TResult> Select<[Parametric] TSource, [Parametric] TResult>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, TResult> selector) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IEnumerable<TResult> Select<[Parametric] TSource, [Parametric] TResult>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps, Requires("(x, i) => 0 <= i && i < source.Count()")] Func<TSource, int, TResult> selector) => throw null!;

    public static IEnumerable<TResult> SelectMany<[Parametric] TSource, [Parametric] TResult>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, IEnumerable<TResult>> selector) => throw null!;

    public static IEnumerable<TResult> SelectMany<[Parametric] TSource, [Parametric] TCollection, [Parametric] TResult>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, IEnumerable<TCollection>> collectionSelector,
        [Keeps] Func<TSource, TCollection, TResult> resultSelector) => throw null!;

    [return: Refine("v.Count() == Math.Min(source.Count(), Math.Max(0, count))")]
    public static IEnumerable<TSource> Take<[Parametric] TSource>([Keeps] IEnumerable<TSource> source, int count) => throw null!;

    [return: Refine("v.Count() == Math.Min(source.Count(), Math.Max(0, count))")]
    public static IEnumerable<TSource> TakeLast<[Parametric] TSource>([Keeps] IEnumerable<TSource> source, int count) => throw null!;

    [return: Refine("v.Count() == Math.Max(0, source.Count() - Math.Max(0, count))")]
    public static IEnumerable<TSource> Skip<[Parametric] TSource>([Keeps] IEnumerable<TSource> source, int count) => throw null!;

    [return: Refine("v.Count() == Math.Max(0, source.Count() - Math.Max(0, count))")]
    public static IEnumerable<TSource> SkipLast<[Parametric] TSource>([Keeps] IEnumerable<TSource> source, int count) => throw null!;

    [Predicate("passes(TSource x, bool answer)")]
    [return: Refine("v.Count() <= source.Count()")]
    [return: Refine("v.All(x => passes(x, true))")]
    public static IEnumerable<TSource> TakeWhile<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps, Ensures("x => passes(x, v)")] Func<TSource, bool> predicate) => throw null!;

    [return: Refine("v.Count() <= source.Count()")]
    public static IEnumerable<TSource> SkipWhile<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, bool> predicate) => throw null!;

    [return: Refine("v.Count() == source.Count() + 1")]
    public static IEnumerable<TSource> Append<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] TSource element) => throw null!;

    [return: Refine("v.Count() == source.Count() + 1")]
    public static IEnumerable<TSource> Prepend<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] TSource element) => throw null!;

    [return: Refine("v.Count() == first.Count() + second.Count()")]
    public static IEnumerable<TSource> Concat<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> first,
        [Keeps] IEnumerable<TSource> second) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IEnumerable<TSource> Reverse<[Parametric] TSource>([Keeps] IEnumerable<TSource> source) => throw null!;

    [NoThrow]
    [return: Refine("v.Count() == source.Length")]
    public static IEnumerable<TSource> Reverse<[Parametric] TSource>([Keeps] TSource[] source) => throw null!;

    [return: Refine("v.Count() == Math.Max(1, source.Count())")]
    public static IEnumerable<TSource> DefaultIfEmpty<TSource>([Keeps] IEnumerable<TSource> source) => throw null!;

    [return: Refine("v.Count() == Math.Max(1, source.Count())")]
    public static IEnumerable<TSource> DefaultIfEmpty<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] TSource defaultValue) => throw null!;

    [return: Refine("v.Count() <= source.Count() && (v.Count() > 0) == (source.Count() > 0)")]
    public static IEnumerable<TSource> Distinct<[Parametric] TSource>([Keeps] IEnumerable<TSource> source) => throw null!;

    [return: Refine("v.Count() <= source.Count() && (v.Count() > 0) == (source.Count() > 0)")]
    public static IEnumerable<TSource> Distinct<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] IEqualityComparer<TSource> comparer) => throw null!;

    [return: Refine("v.Count() <= source.Count() && (v.Count() > 0) == (source.Count() > 0)")]
    public static IEnumerable<TSource> DistinctBy<[Parametric] TSource, TKey>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector) => throw null!;

    [return: Refine("v.Count() <= first.Count() + second.Count() && (v.Count() > 0) == (first.Count() + second.Count() > 0)")]
    public static IEnumerable<TSource> Union<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> first,
        [Keeps] IEnumerable<TSource> second) => throw null!;

    [return: Refine("v.Count() <= first.Count()")]
    public static IEnumerable<TSource> Intersect<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> first,
        [Keeps] IEnumerable<TSource> second) => throw null!;

    [return: Refine("v.Count() <= first.Count()")]
    public static IEnumerable<TSource> Except<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> first,
        [Keeps] IEnumerable<TSource> second) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Count() <= source.Count() && (v.Count() > 0) == (source.Count() > 0)")]
    [return: Refine("v.All(chunk => 1 <= chunk.Length && chunk.Length <= size)")]
    public static IEnumerable<TSource[]> Chunk<[Parametric] TSource>(
        [Keeps] IEnumerable<TSource> source,
        [Positive] int size) => throw null!;

    [return: Refine("v.Count() == Math.Min(first.Count(), second.Count())")]
    public static IEnumerable<(TFirst First, TSecond Second)> Zip<[Parametric] TFirst, [Parametric] TSecond>(
        [Keeps] IEnumerable<TFirst> first,
        [Keeps] IEnumerable<TSecond> second) => throw null!;

    [return: Refine("v.Count() == Math.Min(first.Count(), second.Count())")]
    public static IEnumerable<TResult> Zip<[Parametric] TFirst, [Parametric] TSecond, [Parametric] TResult>(
        [Keeps] IEnumerable<TFirst> first,
        [Keeps] IEnumerable<TSecond> second,
        [Keeps] Func<TFirst, TSecond, TResult> resultSelector) => throw null!;

    // Only an array is sure to have the same length when the view is read.
    [return: Refine("v.Count() == source.Count()")]
    [return: Refine("v.All(pair => pair.Index >= 0)")]
    [return: Refine("Implies(source is TSource[], v.All(pair => pair.Index < source.Count()))")]
    public static IEnumerable<(int Index, TSource Item)> Index<[Parametric] TSource>([Keeps] IEnumerable<TSource> source) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<T> Order<[Parametric] T>([Keeps] IEnumerable<T> source, [Keeps] IComparer<T> comparer) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<T> OrderDescending<[Parametric] T>(
        [Keeps] IEnumerable<T> source,
        [Keeps] IComparer<T> comparer) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<T> Order<[Parametric] T>([Keeps] IEnumerable<T> source) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<T> OrderDescending<[Parametric] T>([Keeps] IEnumerable<T> source) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<TSource> OrderBy<[Parametric] TSource, TKey>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<TSource> OrderBy<[Parametric] TSource, TKey>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector,
        [Keeps] IComparer<TKey> comparer) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<TSource> OrderByDescending<[Parametric] TSource, TKey>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<TSource> OrderByDescending<[Parametric] TSource, TKey>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector,
        [Keeps] IComparer<TKey> comparer) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<TSource> ThenBy<[Parametric] TSource, TKey>(
        [Keeps] IOrderedEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<TSource> ThenBy<[Parametric] TSource, TKey>(
        [Keeps] IOrderedEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector,
        [Keeps] IComparer<TKey> comparer) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<TSource> ThenByDescending<[Parametric] TSource, TKey>(
        [Keeps] IOrderedEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector) => throw null!;

    [return: Refine("v.Count() == source.Count()")]
    public static IOrderedEnumerable<TSource> ThenByDescending<[Parametric] TSource, TKey>(
        [Keeps] IOrderedEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector,
        [Keeps] IComparer<TKey> comparer) => throw null!;

    [return: Refine("v.Count() <= source.Count() && (v.Count() > 0) == (source.Count() > 0)")]
    [return: Refine("v.All(g => g.Count() > 0)")]
    public static IEnumerable<IGrouping<TKey, TSource>> GroupBy<[Parametric] TSource, [Parametric] TKey>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector) => throw null!;

    [return: Refine("v.Count() <= source.Count() && (v.Count() > 0) == (source.Count() > 0)")]
    [return: Refine("v.All(g => g.Count() > 0)")]
    public static IEnumerable<IGrouping<TKey, TElement>> GroupBy<[Parametric] TSource, [Parametric] TKey, [Parametric] TElement>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector,
        [Keeps] Func<TSource, TElement> elementSelector) => throw null!;

    [return: Refine("v.Count() <= source.Count() && (v.Count() > 0) == (source.Count() > 0)")]
    [return: Refine("v.All(g => g.Count() > 0)")]
    public static IEnumerable<IGrouping<TKey, TSource>> GroupBy<[Parametric] TSource, [Parametric] TKey>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector,
        [Keeps] IEqualityComparer<TKey> comparer) => throw null!;

    [return: Refine("v.Count() <= source.Count() && (v.Count() > 0) == (source.Count() > 0)")]
    [return: Refine("v.All(pair => pair.Value > 0)")]
    public static IEnumerable<KeyValuePair<TKey, int>> CountBy<[Parametric] TSource, TKey>(
        [Keeps] IEnumerable<TSource> source,
        [Keeps] Func<TSource, TKey> keySelector,
        [Keeps] IEqualityComparer<TKey> keyComparer) where TKey : notnull => throw null!;

    public static IEnumerable<TResult> Join<[Parametric] TOuter, [Parametric] TInner, TKey, [Parametric] TResult>(
        [Keeps] IEnumerable<TOuter> outer,
        [Keeps] IEnumerable<TInner> inner,
        [Keeps] Func<TOuter, TKey> outerKeySelector,
        [Keeps] Func<TInner, TKey> innerKeySelector,
        [Keeps] Func<TOuter, TInner, TResult> resultSelector) => throw null!;

    public static IEnumerable<TResult> Cast<TResult>([Keeps] IEnumerable source) => throw null!;

    public static IEnumerable<TResult> OfType<TResult>([Keeps] IEnumerable source) => throw null!;
}
