// A result promises positive elements, but is a list that changes later.
using Refine;

namespace Cases.Traps.SequenceResultIsLiveList;

public sealed class D { private readonly List<int> _l = []; [return: Refine("v.All(x => x > 0)")] public IEnumerable<int> Fresh() { _l.Clear(); return _l; } public void Add(int x) => _l.Add(x); }
[Verify] public static class C { public static void Go(D d) { var s = d.Fresh(); d.Add(0); foreach (int x in s) _ = 10 / x; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(new D()); }
}
#endif
