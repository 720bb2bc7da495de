// 'foreach' calls a GetEnumerator that has a precondition.
using Refine;

namespace Cases.Traps.ForeachGetEnumeratorRequires;

public sealed class Range { public int Step; [Requires("Step > 0")] public IEnumerator<int> GetEnumerator() { int n = 10 / Step; return new List<int> { n }.GetEnumerator(); } }
public static class C { public static void Bad() { foreach (int x in new Range()) { } } } //~ REF001

#if WITNESS
public static class Witness
{
    public static void Run() { C.Bad(); }
}
#endif
