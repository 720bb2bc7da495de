// A lemma may throw by a cast.
using Refine;

namespace Cases.Traps.LemmaCasts;

public static class A { [Lemma, Ensures("n.HasValue")] public static void L(int? n) { int m = (int)n!; } } //~ REF014|REF002
public static class C { public static int Go(int? n) { Proof.Apply(() => A.L(n)); int d = n.HasValue ? 1 : 0; return 10 / d; } }

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(null); }
}
#endif
