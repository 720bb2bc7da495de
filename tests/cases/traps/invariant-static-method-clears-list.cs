// A static method empties the owned list of some instance.
using Refine;

namespace Cases.Traps.InvariantStaticMethodClearsList;

[Invariant("_items.Count > 0")]
public sealed class D { private readonly List<int> _items = [1]; public static void Reset(D d) { d._items.Clear(); } public int First() => _items[0]; } //~ REF008

#if WITNESS
public static class Witness
{
    public static void Run() { var d = new D(); D.Reset(d); d.First(); }
}
#endif
