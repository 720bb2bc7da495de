// A function's domain and range are predicate parameters, and combinators work out the new ones.
using Refine;

namespace Cases.Bounded.PartialFunctions;

public static class Fns
{
    [Predicate("dom(A x)"), Predicate("says(A x, bool b)"), Predicate("res(B y)")]
    [Bound("(A x) => Implies(says(x, true), dom(x))")]
    [return: Ensures("x => res(v)")]
    public static Func<A, B> Guard<A, B>([Ensures("x => says(x, v)")] Func<A, bool> test, [Requires("x => dom(x)"), Ensures("x => res(v)")] Func<A, B> f, [Refine("res(v)")] B fallback) =>
        x => test(x) ? f(x) : fallback;

    [Predicate("pre(A a, B b)"), Predicate("post(A a, B b, C c)")]
    [return: Requires("(b, a) => pre(a, b)"), Ensures("(b, a) => post(a, b, v)")]
    public static Func<B, A, C> Flip<A, B, C>([Requires("(a, b) => pre(a, b)"), Ensures("(a, b) => post(a, b, v)")] Func<A, B, C> f) => (b, a) => f(a, b);

    [Predicate("pre(A a, B b)"), Predicate("post(A a, B b, C c)")]
    [return: Requires("b => pre(first, b)"), Ensures("b => post(first, b, v)")]
    public static Func<B, C> Bind<A, B, C>([Requires("(a, b) => pre(a, b)"), Ensures("(a, b) => post(a, b, v)")] Func<A, B, C> f, A first) => b => f(first, b);

    [Predicate("rel(int i, T x)")]
    [return: Refine("v.Length == n && Forall(0, n, i => rel(i, v[i]))")]
    public static T[] Tabulate<T>([InRange(0, 100000)] int n, [Requires("i => 0 <= i && i < n"), Ensures("i => rel(i, v)")] Func<int, T> f)
    {
        var result = new T[n];
        for (int i = 0; i < n; i++) result[i] = f(i);
        return result;
    }
}

[Verify]
public static class Clients
{
    [return: Refine("0 <= v && v < m")]
    public static int Mod([NonNegative] int x, [Positive] int m) => x % m;

    [return: NonNegative]
    public static int Safe(int n) => Fns.Guard((int x) => x > 0, x => 100 / x, 0)(n);

    public static int Unsafe(int n) => Fns.Guard((int x) => x >= 0, x => 100 / x, 0)(n); //~ REF004|REF001

    [return: Refine("v < 7")]
    public static int Flipped([NonNegative] int n) => Fns.Flip<int, int, int>(Mod)(7, n);

    public static int FlippedWrong([NonNegative] int n) => Fns.Flip<int, int, int>(Mod)(n, 7); //~ REF001|REF009

    [return: Requires("m => m > 0"), Ensures("m => v < m")]
    public static Func<int, int> Hundred() => Fns.Bind<int, int, int>(Mod, 100);

    [return: Refine("Forall(0, v.Length, i => v[i] == 2 * i)")]
    public static int[] Evens() => Fns.Tabulate(50, i => 2 * i);

    [return: Refine("v.All(x => x > 0)")]
    public static int[] FromZero() => Fns.Tabulate(50, i => i); //~ REF001|REF002
}
