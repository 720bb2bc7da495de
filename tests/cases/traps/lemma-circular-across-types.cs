// Two lemmas in different types prove each other.
using Refine;

namespace Cases.Traps.LemmaCircularAcrossTypes;

public static class A { [Lemma, Ensures("n > 0")] public static void L(int n) { B.L(n); } } //~ REF011
public static class B { [Lemma, Ensures("n > 0")] public static void L(int n) { A.L(n); } } //~ REF011
public static class C { public static int Go(int n) { Proof.Apply(() => A.L(n)); return 10 / n; } }

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(0); }
}
#endif
