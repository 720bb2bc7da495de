using Refine;

namespace Cases.Data.DeconstructGenericRecord;

[Algebraic] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, Seq<T> Tail) : Seq<T>;

[Verify]
public static class C
{
    public static T First<T>(Seq<T> xs)
    {
        var (head, tail) = (Cons<T>)xs;
        return head;
    }
}
