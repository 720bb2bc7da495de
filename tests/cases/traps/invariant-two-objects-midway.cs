// A static method breaks one object's invariant through a private helper.
using Refine;

namespace Cases.Traps.InvariantTwoObjectsMidway;

[Invariant("_n > 0")] public sealed class P { private int _n = 1; private void Take() { _n = 0; throw new FormatException(); } public static void Go(P p) => p.Take(); public int Share() => 10 / _n; } //~ REF008

#if WITNESS
public static class Witness
{
    public static void Run() { var p = new P(); try { P.Go(p); } catch (FormatException) { } p.Share(); }
}
#endif
