// What is inferred about a local or private collection's elements must allow for every way of filling it.
using Refine;

namespace Cases.Traps.InferredElements;

[Verify]
public static class Local
{
    public static int Seeded(int[] seed) { var q = new Queue<int>(seed); q.Enqueue(1); return 10 / q.Dequeue(); } //~ REF004
    public static int Lent(Action<Stack<int>> fill) { var s = new Stack<int>(); s.Push(1); fill(s); return s.TryPop(out int n) ? 10 / n : 0; } //~ REF004
    public static int Aliased() { var a = new Queue<int>(); var b = a; b.Enqueue(0); a.Enqueue(1); return 10 / a.Dequeue(); } //~ REF004
    public static int Viewed() { var a = new List<int>(); ICollection<int> b = a; b.Add(0); a.Add(1); return 10 / a[0]; } //~ REF004
    public static int Stepped() { var m = new Dictionary<int, int> { [0] = 1 }; m[0]--; return 10 / m[0]; } //~ REF004
    public static int Exchanged() { var q = new PriorityQueue<int, int>(); q.Enqueue(1, 1); q.DequeueEnqueue(0, 0); return q.TryPeek(out int n, out _) ? 10 / n : 0; } //~ REF004
    public static int Linked() { var l = new LinkedList<int>(); l.AddLast(1); l.First!.Value = 0; int s = 0; foreach (int n in l) s += 10 / n; return s; } //~ REF004

    public static void Shrunk(List<int> items)
    {
        var found = new List<int>();
        for (int i = 0; i < items.Count; i++) if (items[i] < 0) found.Add(i);
        foreach (int at in found) items.RemoveAt(at); //~ REF006
    }

    public static int Replaced(int[] items)
    {
        var found = new Stack<int>();
        for (int i = 0; i < items.Length; i++) found.Push(i);
        items = new int[1];
        return found.TryPop(out int at) ? items[at] : 0; //~ REF003
    }

    public static int Ragged([InRange(1, 9)] int n)
    {
        var rows = new int[n][];
        for (int r = 0; r < n; r++) rows[r] = new int[r + 1];
        return rows[0][n - 1]; //~ REF003
    }

    public static int HalfFilled([InRange(2, 9)] int n)
    {
        var sizes = new int[n];
        for (int i = 0; i < n; i += 2) sizes[i] = 1;
        return 10 / sizes[1]; //~ REF004
    }

    public static int LeftEarly([NonEmpty] int[] parts)
    {
        foreach (int part in parts) { if (part == 0) throw new ArgumentException(); if (part > 9) break; }
        return 10 / parts[^1]; //~ REF004
    }
}

[Verify]
public sealed class Cursor
{
    private readonly List<string> _items = ["a"];
    private int _at;

    public void Add(string item) { _items.Add(item); _at = _items.Count - 1; }
    public void Drop(string item) => _items.Remove(item);
    public string Current => _items[_at]; //~ REF003
}

[Verify]
public sealed class Borrowed(List<string> items)
{
    private readonly List<string> _items = items.Count > 0 ? items : throw new ArgumentException();

    public string First => _items[0]; //~ REF003
}

[Verify]
public sealed class Shown
{
    private readonly List<int> _sizes = [1];

    public IEnumerable<int> Sizes => _sizes;
    public int First => _sizes[0]; //~ REF003
}

[Verify]
public sealed class Paused
{
    private readonly List<int> _sizes = [1];

    public void Reset(Action between) { _sizes.Clear(); between(); _sizes.Add(1); }
    public int First => _sizes[0]; //~ REF003
}
