using Refine;

namespace Cases.Proofs.GenericReflectedDelegate;

[Algebraic] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, Seq<T> Tail) : Seq<T>;

public static class C
{
    [Reflect, NonNegative] public static int Length<T>(Seq<T> xs) => xs is Cons<T> c ? checked(1 + Length(c.Tail)) : 0;

    [Reflect] public static Seq<T> Map<T>([Reflect] Func<T, T> f, Seq<T> xs) => xs is Cons<T> c ? new Cons<T>(f(c.Head), Map(f, c.Tail)) : xs;

    [Lemma, Ensures("Length(Map(f, xs)) == Length(xs)")]
    public static void MapLength<T>([Reflect] Func<T, T> f, Seq<T> xs) { if (xs is Cons<T> c) MapLength(f, c.Tail); }

    public static Seq<int> Halves(Seq<int> xs)
    {
        Func<int, int> half = x => x / 2;
        return Map(half, xs);
    }
}
