// A lemma whose body always overflows proves anything.
using Refine;

namespace Cases.Traps.LemmaOverflowThrows;

public static class A { [Lemma, Ensures("n > 0")] public static void L(int n) { int m = int.MaxValue; if (n <= 0) m = checked(m + 1); } } //~ REF014|REF002
public static class C { public static int Go(int n) { Proof.Apply(() => A.L(n)); return 10 / n; } }

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(0); }
}
#endif
