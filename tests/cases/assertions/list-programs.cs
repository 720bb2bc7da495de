// A list that counts down to one holds no zero, with no annotation on its helpers.
using System.Diagnostics;
using Refine;

namespace Cases.Assertions.ListPrograms;

[Algebraic] public abstract record Seq<T>;
public sealed record Nil<T> : Seq<T>;
public sealed record Cons<T>(T Head, Seq<T> Tail) : Seq<T>;

[Verify]
public static class Members
{
    public static void Absent(int n) => Debug.Assert(!Has(Down(n), 0));

    public static void AbsentOne(int n) => Debug.Assert(!Has(Down(n), 1)); //~ REF007

    private static Seq<int> Down(int n) => n <= 0 ? new Nil<int>() : new Cons<int>(n, Down(n - 1));

    private static bool Has(Seq<int> xs, int x) => xs is Cons<int> c && (c.Head == x || Has(c.Tail, x));
}
