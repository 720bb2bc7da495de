// A query with a stateful test is counted and then read.
using Refine;

namespace Cases.Traps.WhereImpureCount;

[Verify] public static class C { public static int Go(int[] xs) { var seen = new HashSet<int>(); var q = xs.Where(seen.Add); return q.Any() ? q.First() : 0; } } //~ REF006

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go([1]); }
}
#endif
