using Refine;

namespace Cases.Assertions.PrivateFilter;

[Algebraic] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, Seq<T> Tail) : Seq<T>;

[Verify]
public static class Quotients
{
    public static int Run(Seq<int> xs) => Fold(Filter(xs, x => x > 0), 1000, (acc, x) => acc / x);

    private static Seq<int> Filter(Seq<int> xs, Func<int, bool> test) =>
        xs is not Cons<int> c ? new Nil<int>() : test(c.Head) ? new Cons<int>(c.Head, Filter(c.Tail, test)) : Filter(c.Tail, test);

    private static int Fold(Seq<int> xs, int acc, Func<int, int, int> f) => xs is Cons<int> c ? Fold(c.Tail, f(acc, c.Head), f) : acc;
}
