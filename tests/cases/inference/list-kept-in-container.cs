using Refine;

namespace Cases.Inference.ListKeptInContainer;

[Verify]
public static class Views
{
    public static int InList()
    {
        var row = new List<int> { 1 };
        var rows = new List<List<int>>();
        rows.Add(row);
        rows[0].Clear();
        return row[0]; //~ REF003
    }

    public static int InArrayRow()
    {
        int[] row = [1];
        var rows = new List<int[]> { row };
        rows[0][0] = 0;
        return 10 / row[0]; //~ REF004
    }

    public static int ByStore()
    {
        var list = new List<int> { 1 };
        var map = new Dictionary<int, List<int>>();
        map[0] = list;
        map[0].Clear();
        return list[0]; //~ REF003
    }

    public static int ByAdd()
    {
        var list = new List<int> { 1 };
        var map = new Dictionary<int, List<int>>();
        map.Add(0, list);
        foreach (var pair in map) pair.Value.Clear();
        return list[0]; //~ REF003
    }

    public static int InFill() { List<int> a = [1]; var q = new List<int>[1]; Array.Fill(q, a); q[0].Clear(); return a[0]; } //~ REF003

    public static int InInsert(List<List<int>> m) { List<int> a = [1]; m.Insert(0, a); m[0].Clear(); return a[0]; } //~ REF003

    public sealed class Item { public int Size = 1; }

    public static int ObjectInList() { var item = new Item(); item.Size = 1; var all = new List<Item> { item }; all[0].Size = 0; return 10 / item.Size; } //~ REF004
}

[Invariant("_items.Count > 0")]
public sealed class Shelf
{
    private readonly List<int> _items = [1];

    public void Register(List<List<int>> all) => all.Add(_items); //~ REF008
}
