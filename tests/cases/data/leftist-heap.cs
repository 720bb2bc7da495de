// A leftist heap keeps its smallest key on top and its shorter spine on the right.
using Refine;

namespace Cases.Data.LeftistHeap;

public sealed record Heap(int Key, [Refine("Key <= v.Key")] Heap? Left, [Refine("Key <= v.Key"), Refine("Heaps.Rank(v) <= Heaps.Rank(Left)")] Heap? Right);

[Verify]
public static class Heaps
{
    [Reflect, NonNegative]
    public static int Rank(Heap? h) => h is null ? 0 : checked(1 + Rank(h.Right));

    [Reflect, NonNegative]
    public static int Size(Heap? h) => h is null ? 0 : checked(1 + Size(h.Left) + Size(h.Right));

    private static Heap Make(int key, Heap? a, Heap? b) => Rank(a) >= Rank(b) ? new(key, a, b) : new(key, b, a);

    [Ensures("v == null ? Size(a) + Size(b) == 0 : Size(v) == Size(a) + Size(b)")]
    [Ensures("v == null || (a != null && v.Key == a.Key) || (b != null && v.Key == b.Key)")]
    [Ensures("a == null || (v != null && v.Key <= a.Key)")]
    public static Heap? Merge(Heap? a, Heap? b)
    {
        if (a is null) return b;
        if (b is null) return a;
        return a.Key <= b.Key ? Make(a.Key, a.Left, Merge(a.Right, b)) : Make(b.Key, b.Left, Merge(a, b.Right));
    }

    public static Heap Hang(int key, [Refine("key <= v.Key")] Heap child) => new(key, child, null);

    public static Heap HangRight(int key, [Refine("key <= v.Key")] Heap child) => new(key, null, child); //~ REF001|REF002

    public static Heap Raise(Heap h, int key) => h with { Key = key }; //~ REF002

    public static Heap Lower(Heap h, int key) => h with { Key = Math.Min(key, h.Key) };

    [return: Refine("Size(v) == Size(h) + 1 && v.Key <= key")]
    public static Heap Add(Heap? h, int key) => Merge(new Heap(key, null, null), h)!;

    [Ensures("Size(v) == Size(h) - 1"), Ensures("v == null || v.Key >= h.Key")]
    public static Heap? Pop(Heap h) => Merge(h.Left, h.Right);

    [return: Refine("Size(v) == Size(h) - 1")]
    public static Heap? PopLosingRight(Heap h) => h.Left; //~ REF002

    public static int[] Drain(Heap? h)
    {
        var keys = new int[Size(h)];
        for (int i = 0; h != null; h = Pop(h)) keys[i++] = h.Key;
        return keys;
    }

    public static int[] DrainFromOne(Heap? h)
    {
        var keys = new int[Size(h)];
        for (int i = 0; h != null; h = Pop(h)) keys[++i] = h.Key; //~ REF003
        return keys;
    }
}
