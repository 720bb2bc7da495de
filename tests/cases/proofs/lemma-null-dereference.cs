using Refine;

namespace Cases.Proofs.LemmaNullDereference;

public sealed record Link(int Key, Link? Next);

public static class C
{
    [Lemma, Ensures("l != null")]
    public static void Deref(Link? l) { _ = l!.Key; } //~ REF002|REF014

    public static int Exploit(Link? l)
    {
        Proof.Apply(() => Deref(l));
        return 1 / (l is null ? 0 : 1);
    }
}
