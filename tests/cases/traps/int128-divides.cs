// Int128 divides by zero.
using Refine;

namespace Cases.Traps.Int128Divides;

[Verify] public static class C { public static Int128 Go(Int128 b) => 10 / b; } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(0); }
}
#endif
