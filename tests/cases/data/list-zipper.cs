// Taking, dropping, zipping and moving a cursor keep count of the elements of a generic list.
using Refine;

namespace Cases.Data.ListZipper;

[Algebraic] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, Seq<T> Tail) : Seq<T>;

public readonly record struct Zipper<T>(Seq<T> Before, T Focus, Seq<T> After);

[Verify]
public static class Seqs
{
    [Reflect, NonNegative]
    public static int Len<T>(this Seq<T> xs) => xs switch { Cons<T>(_, var t) => checked(t.Len() + 1), _ => 0 };

    [Reflect]
    public static int Size<T>(Zipper<T> z) => checked(z.Before.Len() + 1 + z.After.Len());

    [return: Refine("Size(v) == Size(z)")]
    public static Zipper<T> Right<T>(Zipper<T> z) => z.After is Cons<T>(var h, var t) ? new(new Cons<T>(z.Focus, z.Before), h, t) : z;

    [return: Refine("Size(v) == Size(z)")]
    public static Zipper<T> LeftForgetting<T>(Zipper<T> z) => z.Before is Cons<T>(var h, var t) ? z with { Before = t, Focus = h } : z; //~ REF002

    [return: Refine("v.Len() == Math.Min(n, xs.Len())")]
    public static Seq<T> Take<T>(this Seq<T> xs, [NonNegative] int n) => n > 0 && xs is Cons<T> c ? new Cons<T>(c.Head, c.Tail.Take(n - 1)) : new Nil<T>();

    [return: Refine("v.Len() == Math.Max(0, xs.Len() - n)")]
    public static Seq<T> Drop<T>(this Seq<T> xs, [NonNegative] int n)
    {
        for (int i = 0; i < n && xs is Cons<T> c; i++) xs = c.Tail;
        return xs;
    }

    [return: Refine("v.Len() == items.Length")]
    public static Seq<T> Of<T>(params T[] items)
    {
        Seq<T> list = new Nil<T>();
        for (int i = items.Length - 1; i >= 0; i--) list = new Cons<T>(items[i], list);
        return list;
    }

    [return: Refine("v.Len() == xs.Len()")]
    public static Seq<(A, B)> Zip<A, B>(Seq<A> xs, [Refine("v.Len() == xs.Len()")] Seq<B> ys) => (xs, ys) switch
    {
        (Cons<A> a, Cons<B> b) => new Cons<(A, B)>((a.Head, b.Head), Zip(a.Tail, b.Tail)),
        (Nil<A>, Nil<B>) => new Nil<(A, B)>(),
    };

    public static Seq<(int, string)> Labelled() => Zip(Of(1, 2, 3), Of("a", "b", "c"));

    public static Seq<(int, string)> Mislabelled() => Zip(Of(1, 2, 3), Of("a", "b")); //~ REF001

    public static Seq<(T, T)> Steps<T>(Cons<T> xs) => Zip(xs.Take(xs.Len() - 1), xs.Tail);

    public static Seq<(T, T)> Halves<T>(Seq<T> xs) => Zip(xs.Take(xs.Len() / 2), xs.Drop(xs.Len() / 2)); //~ REF001

    [return: Refine("v.All(x => x > 0)")]
    public static Seq<int> Middle([Refine("v.All(x => x > 0)")] Seq<int> xs) => xs.Drop(1).Take(3);

    [return: Refine("v.All(x => x > 0)")]
    public static Seq<int> Primes() => Of(2, 3, 5);
}
