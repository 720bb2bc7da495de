using Refine;

namespace Tour;

/// <summary>Each member assumes the invariant and has to restore it.</summary>
[Invariant("0 <= Count && Count <= _items.Length")]
public sealed class BoundedStack([Positive] int capacity)
{
    private readonly int[] _items = new int[capacity];

    public int Count { get; private set; }

    public bool TryPush(int item)
    {
        if (Count == _items.Length) return false;
        _items[Count++] = item;
        return true;
    }

    [Requires("Count > 0")]
    public int Pop() => _items[--Count];
}
