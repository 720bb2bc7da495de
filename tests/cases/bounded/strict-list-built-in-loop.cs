using Refine;
namespace Cases.Bounded.StrictListBuiltInLoop;
[Algebraic, Predicate("p(T a, T b)")] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, [Refine("v.All(x => p(Head, x))"), With("p", "p")] Seq<T> Tail) : Seq<T>;
[Verify]
public static class C
{
    [return: With("p", "(a, b) => a < b")]
    public static Seq<int> UpTo(int n)
    {
        Seq<int> list = new Nil<int>();
        for (int i = n; i > 0; i--) list = new Cons<int>(i, list);
        return list;
    }
}
