// Bounded caches over a linked list and a dictionary that they own.
using Refine;

namespace Cases.Objects.LruCache;

[Invariant("_order.Count <= _capacity")]
public sealed class RecentFiles
{
    private readonly LinkedList<string> _order = new();
    private readonly int _capacity;

    public RecentFiles(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, 1);
        _capacity = capacity;
    }

    public void Touch(string path)
    {
        _order.Remove(path);
        if (_order.Count == _capacity)
            _order.RemoveLast();
        _order.AddFirst(path);
    }

    public void Pin(string path) => _order.AddFirst(path); //~ REF008

    public void ForgetOldest() => _order.RemoveLast(); //~ REF006
}

[Invariant("_entries.Count <= _limit")]
public sealed class Memo<TKey, TValue> where TKey : notnull
{
    private readonly Dictionary<TKey, TValue> _entries = [];
    private readonly int _limit;

    public Memo([Positive] int limit) => _limit = limit;

    public void Put(TKey key, TValue value)
    {
        if (_entries.Count >= _limit)
            _entries.Clear();
        _entries[key] = value;
    }

    public TValue GetOrAdd(TKey key, Func<TKey, TValue> make)
    {
        if (_entries.TryGetValue(key, out var found)) return found;
        var value = make(key);
        if (_entries.Count < _limit) _entries.Add(key, value);
        return value;
    }

    public bool Evict(TKey key) => _entries.Remove(key);

    [return: InRange(0, 100)]
    public int PercentFull() => (int)(100L * _entries.Count / _limit);
}
