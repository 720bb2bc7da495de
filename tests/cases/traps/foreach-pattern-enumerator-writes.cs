// A foreach over the program's own enumerable runs its code.
using Refine;

namespace Cases.Traps.ForeachPatternEnumeratorWrites;

public sealed class L : List<int> { public int N = 1; public new IEnumerator<int> GetEnumerator() { N = 0; yield break; } }
[Verify] public static class C { public static int Go(L l) { l.N = 1; foreach (int x in l) { } return 10 / l.N; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(new L()); }
}
#endif
