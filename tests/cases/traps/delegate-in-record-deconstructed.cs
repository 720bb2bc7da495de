// A record's function with a precondition is taken out by deconstruction.
using Refine;

namespace Cases.Traps.DelegateInRecordDeconstructed;

public sealed record R([Requires("x => x > 0")] Func<int, int> F);
[Verify] public static class C { public static int Go() { var r = new R(x => 10 / x); return Use(r); } public static int Use(R r) { r.Deconstruct(out var f); return f(0); } } //~ REF001

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
