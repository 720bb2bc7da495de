// A lemma calls a reflected function whose result cannot be an int.
using Refine;

namespace Cases.Traps.LemmaCallsOverflowingFunction;

public static class A { [Reflect] public static int Next(int n) => checked(n + 1); [Lemma, Ensures("n < int.MaxValue")] public static void L(int n) { int m = Next(n); } } //~ REF014|REF002
public static class C { public static int Go(int n) { Proof.Apply(() => A.L(n)); return n == int.MaxValue ? 10 / (n - n) : 0; } }

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(int.MaxValue); }
}
#endif
