using Refine;

namespace Cases.Data.AllOverRecordStructMember;

[Algebraic] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, Seq<T> Tail) : Seq<T>;
public readonly record struct Zipper<T>(T Focus, Seq<T> After);

[Verify]
public static class C
{
    public static int Next([Refine("v.All(x => x > 0)")] Zipper<int> z) => z.After is Cons<int> c ? 100 / c.Head : 0;
}
