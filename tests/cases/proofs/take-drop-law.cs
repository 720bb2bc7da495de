using Refine;

namespace Cases.Proofs.TakeDropLaw;

[Algebraic] public abstract record L;
public sealed record N : L;
public sealed record K(int Head, L Tail) : L;

public static class C
{
    [Reflect] public static L Append(L xs, L ys) => xs is K c ? new K(c.Head, Append(c.Tail, ys)) : ys;

    [Reflect] public static L Take(int n, L xs) => n > 0 && xs is K c ? new K(c.Head, Take(n - 1, c.Tail)) : new N();

    [Reflect] public static L Drop(int n, L xs) => n > 0 && xs is K c ? Drop(n - 1, c.Tail) : xs;

    [Lemma, Ensures("Append(Take(n, xs), Drop(n, xs)) == xs")]
    public static void TakeDrop(int n, L xs) { if (n > 0 && xs is K c) TakeDrop(n - 1, c.Tail); }
}
