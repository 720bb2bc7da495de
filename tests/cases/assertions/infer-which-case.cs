using System.Diagnostics;
using Refine;

namespace Cases.Assertions.InferWhichCase;

[Algebraic] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, Seq<T> Tail) : Seq<T>;

[Verify]
public static class Heads
{
    public static int OfReversed([Positive] int n) => Head(Onto(Make(n), new Nil<int>()));

    private static Seq<int> Make(int n) => n == 0 ? new Nil<int>() : new Cons<int>(n, Make(n - 1));

    private static Seq<int> Onto(Seq<int> xs, Seq<int> done) => xs is Cons<int> c ? Onto(c.Tail, new Cons<int>(c.Head, done)) : done;

    private static int Head(Seq<int> xs) => xs is Cons<int> c ? c.Head : throw new UnreachableException();
}
[Verify]
public static class Risers
{
    public static Seq<Seq<int>> Run(Seq<int> xs) => Split(xs);

    private static Seq<Seq<int>> Split(Seq<int> xs) => xs switch
    {
        Cons<int>(var x, Cons<int>(var y, _) rest) => Split(rest) switch
        {
            Cons<Seq<int>>(var run, var runs) => x <= y
                ? new Cons<Seq<int>>(new Cons<int>(x, run), runs)
                : new Cons<Seq<int>>(new Cons<int>(x, new Nil<int>()), new Cons<Seq<int>>(run, runs)),
        },
        Cons<int> => new Cons<Seq<int>>(xs, new Nil<Seq<int>>()),
        _ => new Nil<Seq<int>>(),
    };
}
