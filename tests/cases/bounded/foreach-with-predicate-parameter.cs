using System.Collections.Immutable;
using Refine;

namespace Cases.Bounded.ForeachWithPredicateParameter;

public static class C
{
    [Predicate("inv(int done, A acc)"), Predicate("step(A acc, T x, A next)")]
    [Bound("(int n, A acc, T x, A next) => Implies(0 <= n && n < items.Length && inv(n, acc) && step(acc, x, next), inv(n + 1, next))")]
    [return: Refine("inv(items.Length, v)")]
    public static A Fold<T, A>(ImmutableArray<T> items, [Refine("inv(0, v)")] A seed, [Ensures("(acc, x) => step(acc, x, v)")] Func<A, T, A> f)
    {
        foreach (var item in items) seed = f(seed, item);
        return seed;
    }

    [Predicate("p(T x)")]
    [return: Refine("Implies(v, items.All(x => p(x)))")]
    public static bool Every<T>(ImmutableArray<T> items, [Ensures("x => Implies(v, p(x))")] Func<T, bool> test)
    {
        foreach (var item in items) if (!test(item)) return false;
        return true;
    }
}
