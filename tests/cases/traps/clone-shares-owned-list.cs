// MemberwiseClone copies the reference to an owned list.
using Refine;

namespace Cases.Traps.CloneSharesOwnedList;

[Invariant("_count == _items.Count")]
public sealed class Basket
{
    private readonly List<int> _items = [];
    private int _count;
    public void Add() { if (_count < 100) { _items.Add(1); _count++; } }
    public void Clear() { _items.Clear(); _count = 0; }
    public int First() => _count > 0 ? _items[0] : 0;
    public Basket Clone() => (Basket)MemberwiseClone(); //~ REF008
}

#if WITNESS
public static class Witness
{
    public static void Run() { var a = new Basket(); a.Add(); a.Clone().Clear(); a.First(); }
}
#endif
