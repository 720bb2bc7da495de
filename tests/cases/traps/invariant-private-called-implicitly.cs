// A lambda with no 'this' of its own calls a private method on a captured object.
using Refine;

namespace Cases.Traps.InvariantPrivateCalledImplicitly;

[Invariant("_n > 0")] public sealed class P { private int _n = 1; private void Take() => _n = 0; public static Action Go(P p) => p.Take; public int Share() => 10 / _n; } //~ REF008

#if WITNESS
public static class Witness
{
    public static void Run() { var p = new P(); P.Go(p)(); p.Share(); }
}
#endif
