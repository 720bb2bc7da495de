using Refine;

namespace Cases.Data.SingletonNil;

[Algebraic] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T> { public static readonly Nil<T> Instance = new(); }
public sealed record Cons<T>(T Head, Seq<T> Tail) : Seq<T>;

[Verify]
public static class C
{
    [Reflect, NonNegative]
    public static int Len<T>(Seq<T> xs) => xs is Cons<T> c ? checked(Len(c.Tail) + 1) : 0;

    [return: Refine("Len(v) == 0")]
    public static Seq<T> Empty<T>() => Nil<T>.Instance;

    public static Seq<T> Take<T>(Seq<T> xs, int n) => n > 0 && xs is Cons<T> c ? new Cons<T>(c.Head, Take(c.Tail, n - 1)) : Nil<T>.Instance;

    [return: Refine("v.All(x => x > 0)")]
    public static Seq<int> Three([Refine("v.All(x => x > 0)")] Seq<int> xs) => Take(xs, 3);
}
