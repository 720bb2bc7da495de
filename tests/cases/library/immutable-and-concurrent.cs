// Immutable arrays, lists and stacks, concurrent collections and other everyday containers.
using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Runtime.InteropServices;
using Refine;

namespace Cases.Library.ImmutableAndConcurrent;

[Verify]
public static class Containers
{
    public static int Head(ImmutableArray<int> items) => items.IsDefaultOrEmpty ? 0 : items[0];
    public static int Added(ImmutableList<int> items) => items.Add(1)[0];
    public static ImmutableList<int> DropLast(ImmutableList<int> items) => items.RemoveAt(items.Count - 1); //~ REF006
    public static int Top(ImmutableStack<int> items) => items.IsEmpty ? 0 : items.Peek();
    public static int TopOfAny(ImmutableStack<int> items) => items.Peek(); //~ REF006

    public static int Built()
    {
        var builder = ImmutableArray.CreateBuilder<int>();
        builder.Add(1);
        return builder.ToImmutable()[0];
    }

    public static int Lookup(ConcurrentDictionary<string, int> map, string key) => map[key]; //~ REF006

    public static void MoveUp(ObservableCollection<string> rows, string row)
    {
        int at = rows.IndexOf(row);
        if (at > 0) rows.Move(at, at - 1);
    }

    public static void RemoveSelected(ObservableCollection<string> rows, string row) => rows.RemoveAt(rows.IndexOf(row)); //~ REF006

    public static bool Flag([InRange(0, 63)] int bit) => new BitArray(64)[bit];
    public static bool FlagOfAny(BitArray bits, int bit) => bits[bit]; //~ REF003|REF006

    public static void Double(List<int> items)
    {
        var span = CollectionsMarshal.AsSpan(items);
        for (int i = 0; i < items.Count; i++) span[i] *= 2;
    }

    public static int Segment(ArraySegment<int> part) => part.Count > 0 ? part[0] : 0;

    public static int Next(PriorityQueue<int, int> queue) => queue.Dequeue(); //~ REF006

    public static int Huffman([NonEmpty] int[] weights)
    {
        var queue = new PriorityQueue<int, int>();
        foreach (int w in weights) queue.Enqueue(w, w);
        while (queue.Count > 1)
        {
            int sum = queue.Dequeue() + queue.Dequeue();
            queue.Enqueue(sum, sum);
        }
        return queue.Peek();
    }

    public static int FromCopy([NonEmpty] int[] items) => new Queue<int>(items).Peek() + new Stack<int>(items).Pop() + new List<int>(items)[0] + items.ToHashSet().First();

    public static int Converted([NonEmpty] string[] texts) => Array.ConvertAll(texts, int.Parse)[0] + texts.ToList().ConvertAll(t => t.Length)[0];

    public static int Zipped([NonEmpty] int[] a, [NonEmpty] int[] b) => a.Zip(b, (x, y) => x * y).Max() + a.Concat(b).ToArray()[1] + a.Append(0).Min() + a.Distinct().Order().Last();

    public static int Taken([Refine("v.Length >= 3")] int[] a) => a.TakeLast(2).ToList()[1] + a.Take(3).ToArray()[2] + a.SkipLast(1).Last();

    public static Dictionary<string, int> Twice()
    {
        var map = new Dictionary<string, int> { ["a"] = 1, ["b"] = 2 };
        map["c"] = map["a"] + map["b"];
        return map;
    }

    private static readonly Dictionary<char, int> Roman = new() { { 'I', 1 }, { 'V', 5 }, { 'X', 10 } };
    public static int Value(char c) => Roman[c]; //~ REF006
}
