// A foreach throws because its list changed, while the invariant is broken.
using Refine;

namespace Cases.Traps.ForeachModifiedInvariant;

[Invariant("_size > 0")] public sealed class C { private int _size = 1; public void Go(HashSet<int> l) { _size = 0; foreach (int x in l) l.Add(x + 1); _size = 1; } public int Share() => 10 / _size; } //~ REF008

#if WITNESS
public static class Witness
{
    public static void Run() { var c = new C(); try { c.Go([1]); } catch (InvalidOperationException) { } c.Share(); }
}
#endif
