using System;
using System.Collections.Generic;

namespace Refine.Specs;

public static partial class EnumerableSpec
{
    [Throws(typeof(InvalidOperationException))]
    public static TSource Aggregate<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        Func<TSource, TSource, TSource> func) => throw null!;

    public static TAccumulate Aggregate<[Parametric] TSource, [Parametric] TAccumulate>(
        IEnumerable<TSource> source,
        [Keeps] TAccumulate seed,
        Func<TAccumulate, TSource, TAccumulate> func) => throw null!;

    public static TResult Aggregate<[Parametric] TSource, [Parametric] TAccumulate, [Parametric] TResult>(
        IEnumerable<TSource> source,
        [Keeps] TAccumulate seed,
        Func<TAccumulate, TSource, TAccumulate> func,
        Func<TAccumulate, TResult> resultSelector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.All(x => v <= x) && source.Any(x => v == x)")]
    public static int Min([NonEmpty] IEnumerable<int> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.All(x => v <= x) && source.Any(x => v == x)")]
    public static long Min([NonEmpty] IEnumerable<long> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.All(x => v <= x) && source.Any(x => v == x)")]
    public static decimal Min([NonEmpty] IEnumerable<decimal> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.All(x => v >= x) && source.Any(x => v == x)")]
    public static int Max([NonEmpty] IEnumerable<int> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.All(x => v >= x) && source.Any(x => v == x)")]
    public static long Max([NonEmpty] IEnumerable<long> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.All(x => v >= x) && source.Any(x => v == x)")]
    public static decimal Max([NonEmpty] IEnumerable<decimal> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static double Min([NonEmpty] IEnumerable<double> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static float Min([NonEmpty] IEnumerable<float> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static double Max([NonEmpty] IEnumerable<double> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static float Max([NonEmpty] IEnumerable<float> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static int Min<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, int> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static long Min<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, long> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static decimal Min<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, decimal> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static double Min<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, double> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static float Min<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, float> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static int Max<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, int> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static long Max<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, long> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static decimal Max<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, decimal> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static double Max<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, double> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static float Max<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, float> selector) => throw null!;

    // These give null for an empty sequence of a nullable type, so they demand no element.
    public static TSource Min<TSource>(IEnumerable<TSource> source) => throw null!;

    public static TSource Max<TSource>(IEnumerable<TSource> source) => throw null!;

    public static TResult Min<[Parametric] TSource, TResult>(IEnumerable<TSource> source, Func<TSource, TResult> selector) => throw null!;

    public static TResult Max<[Parametric] TSource, TResult>(IEnumerable<TSource> source, Func<TSource, TResult> selector) => throw null!;

    public static TSource MinBy<TSource, TKey>(IEnumerable<TSource> source, Func<TSource, TKey> keySelector) => throw null!;

    public static TSource MaxBy<TSource, TKey>(IEnumerable<TSource> source, Func<TSource, TKey> keySelector) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0 && source.All(x => x <= v))")]
    public static int Sum(IEnumerable<int> source) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0 && source.All(x => x <= v))")]
    public static long Sum(IEnumerable<long> source) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0 && source.All(x => x <= v))")]
    public static decimal Sum(IEnumerable<decimal> source) => throw null!;

    public static double Sum(IEnumerable<double> source) => throw null!;

    public static float Sum(IEnumerable<float> source) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    public static int Sum<[Parametric] TSource>(IEnumerable<TSource> source, Func<TSource, int> selector) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    public static long Sum<[Parametric] TSource>(IEnumerable<TSource> source, Func<TSource, long> selector) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    public static decimal Sum<[Parametric] TSource>(IEnumerable<TSource> source, Func<TSource, decimal> selector) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    public static double Sum<[Parametric] TSource>(IEnumerable<TSource> source, Func<TSource, double> selector) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    public static float Sum<[Parametric] TSource>(IEnumerable<TSource> source, Func<TSource, float> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static double Average([NonEmpty] IEnumerable<int> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static double Average([NonEmpty] IEnumerable<long> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static decimal Average([NonEmpty] IEnumerable<decimal> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static double Average([NonEmpty] IEnumerable<double> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static float Average([NonEmpty] IEnumerable<float> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static double Average<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, int> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static double Average<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, long> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static decimal Average<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        Func<TSource, decimal> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static double Average<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        Func<TSource, double> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    public static float Average<[Parametric] TSource>([NonEmpty] IEnumerable<TSource> source, Func<TSource, float> selector) => throw null!;
}
