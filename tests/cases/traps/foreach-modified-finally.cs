// A foreach throws because its list changed, and a finally block sees the state.
using Refine;

namespace Cases.Traps.ForeachModifiedFinally;

[Verify] public static class C { public static void Go(List<int> l) { int n = 0; try { foreach (int x in l) l.Remove(x); n = 1; } finally { _ = 10 / n; } } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go([1, 2]); }
}
#endif
