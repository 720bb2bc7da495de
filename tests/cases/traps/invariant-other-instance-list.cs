// A method empties the owned list of another instance.
using Refine;

namespace Cases.Traps.InvariantOtherInstanceList;

[Invariant("_items.Count > 0")]
public sealed class D { private readonly List<int> _items = [1]; public void Steal(D other) { if (other != this) other._items.Clear(); } public int First() => _items[0]; } //~ REF008

#if WITNESS
public static class Witness
{
    public static void Run() { var d = new D(); new D().Steal(d); d.First(); }
}
#endif
