using System.Diagnostics;
using Refine;

namespace Cases.Assertions.InferListLength;

[Algebraic] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, Seq<T> Tail) : Seq<T>;

[Verify]
public static class Lengths
{
    public static void MadeAsAsked([NonNegative] int n) => Debug.Assert(Length(Make(n)) == n);

    private static Seq<int> Make(int n) => n == 0 ? new Nil<int>() : new Cons<int>(n, Make(n - 1));

    private static int Length(Seq<int> xs) => xs is Cons<int> c ? 1 + Length(c.Tail) : 0;
}
[Verify]
public static class Nth
{
    public static int Last([Positive] int n) => At(Make(n), n - 1);

    private static Seq<int> Make(int n) => n == 0 ? new Nil<int>() : new Cons<int>(n, Make(n - 1));

    private static int At(Seq<int> xs, int i) => xs is Cons<int> c ? i == 0 ? c.Head : At(c.Tail, i - 1) : throw new UnreachableException();
}
