// A struct in a field is read again from a callback while its invariant is broken.
using Refine;

namespace Cases.Traps.StructInvariantReentry;

[Invariant("_n >= 0")] public struct P { private int _n; public void Go(Action a) { _n = -1; try { a(); } finally { _n = 0; } } public readonly int Share() => 10 / (_n == -1 ? 0 : 1); } //~ REF008

#if WITNESS
public static class Witness
{
    public static void Run() { var p = new P(); p.Go(() => p.Share()); }
}
#endif
