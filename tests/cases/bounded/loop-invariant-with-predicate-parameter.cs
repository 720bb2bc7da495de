using Refine;

namespace Cases.Bounded.LoopInvariantWithPredicateParameter;

public static class C
{
    [Predicate("rel(int i, T x)")]
    [return: Refine("Forall(0, n, i => rel(i, v[i]))")]
    public static T[] Tabulate<T>([InRange(0, 1000)] int n, [Ensures("i => rel(i, v)")] Func<int, T> f)
    {
        var result = new T[n];
        for (int i = 0; i < n; i++) result[i] = f(i);
        return result;
    }

    [Predicate("p(int x)"), Bound("(int x) => Implies(p(x), p(x + 1))")]
    [Requires("p(0)"), Ensures("p(n)")]
    public static void Induct([NonNegative] int n) { for (int i = 0; i < n; i++) { } }
}
