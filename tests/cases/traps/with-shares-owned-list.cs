// 'with' copies the reference to an owned list, so two objects share it.
using Refine;

namespace Cases.Traps.WithSharesOwnedList;

[Invariant("_count == _items.Count")]
public sealed record Basket
{
    private readonly List<int> _items = []; //~ REF008
    private int _count;
    public void Add() { if (_count < 100) { _items.Add(1); _count++; } }
    public void Clear() { _items.Clear(); _count = 0; }
    public int First() => _count > 0 ? _items[0] : 0;
}

#if WITNESS
public static class Witness
{
    public static void Run() { var a = new Basket(); a.Add(); (a with { }).Clear(); a.First(); }
}
#endif
