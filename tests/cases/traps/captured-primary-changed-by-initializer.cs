// A primary constructor's parameter is changed by an initializer.
using Refine;

namespace Cases.Traps.CapturedPrimaryChangedByInitializer;

[Verify] public sealed class C([Positive] int n) { public int First = n--; public int Go() => 10 / n; } //~ REF002

#if WITNESS
public static class Witness
{
    public static void Run() { new C(1).Go(); }
}
#endif
