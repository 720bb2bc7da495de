using Refine;

namespace Cases.Data.MatchedValueNotUnfolded;

[Algebraic, Predicate("p(T a, T b)")] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, [Refine("v.All(x => p(Head, x))"), With("p", "p")] Seq<T> Tail) : Seq<T>;

[With("p", "(a, b) => a <= b")] public sealed class AscendingAttribute : Attribute;

[Verify]
public static class C
{
    [return: Refine("xs.All(x => v <= x)")]
    public static int Min([Ascending] Seq<int> xs) => xs is Cons<int> c ? c.Head : 0;

    [Predicate("q(int x)")]
    [return: Ascending, Refine("v.All(x => q(x))")]
    public static Seq<int> Merge([Ascending, Refine("v.All(x => q(x))")] Seq<int> xs, [Ascending, Refine("v.All(x => q(x))")] Seq<int> ys)
    {
        if (xs is not Cons<int> x) return ys;
        if (ys is not Cons<int> y) return xs;
        return x.Head <= y.Head ? new Cons<int>(x.Head, Merge(x.Tail, ys)) : new Cons<int>(y.Head, Merge(xs, y.Tail));
    }

    [return: Ascending]
    public static Seq<int> Push(int x, [Ascending] Seq<int> xs) => xs is Cons<int> c && x <= c.Head ? new Cons<int>(x, xs) : xs;

    [return: Ascending]
    public static Seq<int> Short(Seq<int> xs) => xs is Nil<int> ? xs : new Nil<int>();
}
