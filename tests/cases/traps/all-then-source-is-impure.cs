// All is true of a sequence that gives other elements the next time.
using Refine;

namespace Cases.Traps.AllThenSourceIsImpure;

[Verify] public static class C { public static void Go(int[] xs) { int n = 2; var q = xs.Select(_ => --n); if (q.All(x => x > 0)) foreach (int x in q) _ = 10 / x; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go([1]); }
}
#endif
