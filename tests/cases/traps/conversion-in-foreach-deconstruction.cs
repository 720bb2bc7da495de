// A tuple conversion calls an operator that has a precondition.
using Refine;

namespace Cases.Traps.ConversionInForeachDeconstruction;

public readonly struct Share { public static implicit operator Share([Positive] int n) { _ = 10 / n; return default; } }
public static class C { public static void Bad((int, int) t) { (Share, int) u = t; } } //~ REF001

#if WITNESS
public static class Witness
{
    public static void Run() { C.Bad((0, 0)); }
}
#endif
