// A nested class empties its outer object's list.
using Refine;

namespace Cases.Traps.InvariantNestedClassClears;

[Invariant("_items.Count > 0")]
public sealed class D { private readonly List<int> _items = [1]; public int First() => _items[0]; public sealed class Editor(D d) { public void Reset() => d._items.Clear(); } } //~ REF008

#if WITNESS
public static class Witness
{
    public static void Run() { var d = new D(); new D.Editor(d).Reset(); d.First(); }
}
#endif
