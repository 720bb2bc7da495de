using Refine;

namespace Cases.Data.MeasureOfMeasures;

[Algebraic] public abstract record Seq<T> { [Reflect, NonNegative] public int Count => this is Cons<T> c ? checked(1 + c.Tail.Count) : 0; }
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, Seq<T> Tail) : Seq<T>;

public sealed record Fifo<T>(Seq<T> Front, Seq<T> Back) { [Reflect] public int Size => checked(Front.Count + Back.Count); }

[Verify]
public static class C
{
    public static T[] Room<T>(Fifo<T> q) => new T[q.Size];
}
