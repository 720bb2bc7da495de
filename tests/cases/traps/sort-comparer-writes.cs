// Sort runs the program's comparer, which counts.
using Refine;

namespace Cases.Traps.SortComparerWrites;

public sealed class Cmp : IComparer<int> { public int Left = 1; public int Compare(int a, int b) { Left = 0; return a.CompareTo(b); } }
[Verify] public static class C { public static int Go(List<int> l, Cmp c) { c.Left = 1; l.Sort(c); return 10 / c.Left; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go([2, 1], new Cmp()); }
}
#endif
