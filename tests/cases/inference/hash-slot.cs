using Refine;

namespace Cases.Inference.HashSlot;

[Verify]
public sealed class Buckets<T> where T : notnull
{
    private int[] _buckets = new int[16];

    private int Slot(T item) => (item.GetHashCode() & 0x7FFFFFFF) % _buckets.Length;

    public int Count(T item) => _buckets[Slot(item)];

    public void Grow() => _buckets = new int[64];
}
