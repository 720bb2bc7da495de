using Refine;

namespace Cases.Proofs.CastInLemma;

[Algebraic] public abstract record Nat;
public sealed record Zero : Nat;
public sealed record Succ(Nat Prior) : Nat;

public static class C
{
    [Lemma, Ensures("n is Succ")]
    public static void Casting(Nat n) { _ = (Succ)n; } //~ REF002|REF014

    public static int Exploit(Nat n)
    {
        Proof.Apply(() => Casting(n));
        return n switch { Succ => 1 };   // accepted, and throws for Zero
    }

    [Reflect, Ensures("n is Succ")]
    public static Nat Prior(Nat n) => ((Succ)n).Prior; //~ REF002|REF014
}
