// A span over a local writes it.
using Refine;

namespace Cases.Traps.SpanOfLocal;

[Verify] public static class C { public static int Go() { int n = 1; var s = new Span<int>(ref n); n = 1; s.Clear(); return 10 / n; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
