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
    [Predicate("selects(int value)")]
    [return: Refine("selects(v)")]
    public static int Min<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, int> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(long value)")]
    [return: Refine("selects(v)")]
    public static long Min<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, long> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(decimal value)")]
    [return: Refine("selects(v)")]
    public static decimal Min<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, decimal> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(double value)")]
    [return: Refine("selects(v)")]
    public static double Min<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, double> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(float value)")]
    [return: Refine("selects(v)")]
    public static float Min<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, float> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(int value)")]
    [return: Refine("selects(v)")]
    public static int Max<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, int> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(long value)")]
    [return: Refine("selects(v)")]
    public static long Max<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, long> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(decimal value)")]
    [return: Refine("selects(v)")]
    public static decimal Max<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, decimal> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(double value)")]
    [return: Refine("selects(v)")]
    public static double Max<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, double> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(float value)")]
    [return: Refine("selects(v)")]
    public static float Max<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, float> selector) => throw null!;

    // These give null for an empty sequence, and throw where the type has no null.
    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.Count() == 0 || source.Any(x => v == x)")]
    public static TSource Min<TSource>([Refine("v.Count() > 0 || default(TSource) == null")] IEnumerable<TSource> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.Count() == 0 || source.Any(x => v == x)")]
    public static TSource Min<TSource>(
        [Refine("v.Count() > 0 || default(TSource) == null")] IEnumerable<TSource> source,
        IComparer<TSource> comparer) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.Count() == 0 || source.Any(x => v == x)")]
    public static TSource Max<TSource>([Refine("v.Count() > 0 || default(TSource) == null")] IEnumerable<TSource> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.Count() == 0 || source.Any(x => v == x)")]
    public static TSource Max<TSource>(
        [Refine("v.Count() > 0 || default(TSource) == null")] IEnumerable<TSource> source,
        IComparer<TSource> comparer) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(TResult value)")]
    [return: Refine("source.Count() == 0 || selects(v)")]
    public static TResult Min<[Parametric] TSource, TResult>(
        [Refine("v.Count() > 0 || default(TResult) == null")] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, TResult> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(TResult value)")]
    [return: Refine("source.Count() == 0 || selects(v)")]
    public static TResult Max<[Parametric] TSource, TResult>(
        [Refine("v.Count() > 0 || default(TResult) == null")] IEnumerable<TSource> source,
        [Ensures("x => selects(v)")] Func<TSource, TResult> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.Count() == 0 || source.Any(x => v == x)")]
    public static TSource MinBy<TSource, TKey>(
        [Refine("v.Count() > 0 || default(TSource) == null")] IEnumerable<TSource> source,
        [Requires("x => source.Any(y => x == y)")] Func<TSource, TKey> keySelector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.Count() == 0 || source.Any(x => v == x)")]
    public static TSource MinBy<TSource, TKey>(
        [Refine("v.Count() > 0 || default(TSource) == null")] IEnumerable<TSource> source,
        [Requires("x => source.Any(y => x == y)")] Func<TSource, TKey> keySelector,
        IComparer<TKey> comparer) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.Count() == 0 || source.Any(x => v == x)")]
    public static TSource MaxBy<TSource, TKey>(
        [Refine("v.Count() > 0 || default(TSource) == null")] IEnumerable<TSource> source,
        [Requires("x => source.Any(y => x == y)")] Func<TSource, TKey> keySelector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("source.Count() == 0 || source.Any(x => v == x)")]
    public static TSource MaxBy<TSource, TKey>(
        [Refine("v.Count() > 0 || default(TSource) == null")] IEnumerable<TSource> source,
        [Requires("x => source.Any(y => x == y)")] Func<TSource, TKey> keySelector,
        IComparer<TKey> comparer) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0 && source.All(x => x <= v))")]
    public static int Sum(IEnumerable<int> source) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0 && source.All(x => x <= v))")]
    public static long Sum(IEnumerable<long> source) => throw null!;

    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0 && source.All(x => x <= v))")]
    public static decimal Sum(IEnumerable<decimal> source) => throw null!;

    [return: Refine("Implies(source.All(x => x >= 0), v >= 0)")]
    public static double Sum(IEnumerable<double> source) => throw null!;

    [return: Refine("Implies(source.All(x => x >= 0), v >= 0)")]
    public static float Sum(IEnumerable<float> source) => throw null!;

    // An integer sum throws where it would wrap. NaN counts as negative.
    [Predicate("selects(bool isNegative)")]
    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("v >= 0 || selects(true)")]
    public static int Sum<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => selects(v < 0)")] Func<TSource, int> selector) => throw null!;

    [Predicate("selects(bool isNegative)")]
    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("v >= 0 || selects(true)")]
    public static long Sum<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => selects(v < 0)")] Func<TSource, long> selector) => throw null!;

    [Predicate("selects(bool isNegative)")]
    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("v >= 0 || selects(true)")]
    public static decimal Sum<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => selects(v < 0)")] Func<TSource, decimal> selector) => throw null!;

    [Predicate("selects(bool isNegative)")]
    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("v >= 0 || selects(true)")]
    public static double Sum<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => selects(!(v >= 0))")] Func<TSource, double> selector) => throw null!;

    [Predicate("selects(bool isNegative)")]
    [return: Refine("Implies(source.Count() == 0, v == 0)")]
    [return: Refine("v >= 0 || selects(true)")]
    public static float Sum<[Parametric] TSource>(
        IEnumerable<TSource> source,
        [Ensures("x => selects(!(v >= 0))")] Func<TSource, float> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0)")]
    public static double Average([NonEmpty] IEnumerable<int> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0)")]
    public static double Average([NonEmpty] IEnumerable<long> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0)")]
    public static decimal Average([NonEmpty] IEnumerable<decimal> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0)")]
    public static double Average([NonEmpty] IEnumerable<double> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [return: Refine("Implies(source.All(x => x >= 0), v >= 0)")]
    public static float Average([NonEmpty] IEnumerable<float> source) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(bool isNegative)")]
    [return: Refine("v >= 0 || selects(true)")]
    public static double Average<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v < 0)")] Func<TSource, int> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(bool isNegative)")]
    [return: Refine("v >= 0 || selects(true)")]
    public static double Average<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v < 0)")] Func<TSource, long> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(bool isNegative)")]
    [return: Refine("v >= 0 || selects(true)")]
    public static decimal Average<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(v < 0)")] Func<TSource, decimal> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(bool isNegative)")]
    [return: Refine("v >= 0 || selects(true)")]
    public static double Average<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(!(v >= 0))")] Func<TSource, double> selector) => throw null!;

    [Throws(typeof(InvalidOperationException))]
    [Predicate("selects(bool isNegative)")]
    [return: Refine("v >= 0 || selects(true)")]
    public static float Average<[Parametric] TSource>(
        [NonEmpty] IEnumerable<TSource> source,
        [Ensures("x => selects(!(v >= 0))")] Func<TSource, float> selector) => throw null!;
}
