// Quiet ways in which an object's own state gets out or is changed behind its invariant.
using System.Runtime.InteropServices;
using Refine;

namespace Cases.Traps.OwnedStateEscapes;

[Invariant("_items.Count > 0")]
public sealed class Shelf
{
    private readonly List<int> _items = [1];

    public int First => _items[0];
    public IEnumerable<int> Copy => _items.ToArray();
    public Action Clearer() => _items.Clear; //~ REF008
    public Action Later() => () => _items.Clear(); //~ REF008
    public (List<int>, int) Pair() => (_items, 1); //~ REF008
    public void Visit(Action<List<int>> visit) => visit(_items); //~ REF008
    public void Drop() => Empty(_items); //~ REF008
    private static void Empty(List<int> list) => list.Clear();
}

[Verify]
public sealed class Counter
{
    private int _step = 1;
    private int _size = 1;
    private int _width = 1;
    private int _depth = 1;
    private int _safe = 1;
    private readonly int[] _table = [1, 2];
    private readonly int[] _other = [1, 2];

    public ref int Step => ref _step;
    public void Load(string text) => int.TryParse(text, out _size);
    public static void Reset(Counter c) => (c._width, c._safe) = (0, 2);
    public sealed class Editor(Counter c) { public void Flatten() => c._depth = 0; }
    public Span<int> Table => _table;
    public void Fill(int[] from) { if (from.Length == 2) from.CopyTo(_other, 0); }

    public int A => 10 / _step; //~ REF004
    public int B => 10 / _size; //~ REF004
    public int C => 10 / _width; //~ REF004
    public int D => 10 / _depth; //~ REF004
    public int E => 10 / _table[0]; //~ REF004
    public int F => 10 / _other[0]; //~ REF004
    public int G => 10 / _safe;
}

[Verify]
public static class Views
{
    public static int InSelector([NonEmpty] List<int> items)
    {
        _ = new[] { 1 }.Select(x => { items.Clear(); return x; }).ToList();
        return items[0]; //~ REF003
    }

    public static int LazyLater()
    {
        int d = 1;
        var query = new[] { 1 }.Select(x => x / d); //~ REF004
        d = 0;
        return query.Sum();
    }

    public static int ViaStream(Stream source)
    {
        byte[] buffer = [1];
        var sink = new MemoryStream(buffer);
        if (buffer[0] == 0) return 0;
        sink.WriteByte(0);
        return 10 / buffer[0]; //~ REF004
    }

    public static int ViaSegment()
    {
        int[] items = [1];
        var part = new ArraySegment<int>(items);
        part[0] = 0;
        return 10 / items[0]; //~ REF004
    }

    public static int ViaMemory()
    {
        int[] items = [1];
        Memory<int> part = items;
        part.Span.Clear();
        return 10 / items[0]; //~ REF004
    }

    public static int ViaCollection()
    {
        var items = new List<int> { 1 };
        var wrapper = new System.Collections.ObjectModel.Collection<int>(items);
        wrapper.Clear();
        return items[0]; //~ REF003
    }

    public static byte ViaRandom() { byte[] b = [1]; Random.Shared.NextBytes(b); return (byte)(10 / b[0]); } //~ REF004

    public static int ViaKeys() { int[] keys = [2, 1], values = [1, 0]; Array.Sort(keys, values); return 10 / values[0]; } //~ REF004

    public static int ViaEvent([NonEmpty] List<int> items, System.Collections.ObjectModel.ObservableCollection<int> watched)
    {
        watched.Add(1);
        return items[0]; //~ REF003
    }

    public static int ViaCancel([NonEmpty] List<int> items)
    {
        var source = new CancellationTokenSource();
        source.Token.Register(items.Clear);
        if (items.Count == 0) return 0;
        source.Cancel();
        return items[0]; //~ REF003
    }

    public static int ViaLazy(List<int> items)
    {
        var lazy = new Lazy<int>(() => { items.Clear(); return 1; });
        if (items.Count == 0) return 0;
        return lazy.Value + items[0]; //~ REF003
    }
}
