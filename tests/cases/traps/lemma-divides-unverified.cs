// A lemma outside the verified scope may throw.
using Refine;

namespace Cases.Traps.LemmaDividesUnverified;

[Verify(false)] public static class A { [Lemma, Verify(false), Ensures("n != 0")] public static void L(int n) { _ = 10 / n; } } //~ REF004|REF014
public static class C { public static int Go(int n) { Proof.Apply(() => A.L(n)); return 10 / n; } }

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(0); }
}
#endif
