// A Fenwick tree, a bottom-up segment tree and a bit set.
using Refine;

namespace Cases.Algorithms.RangeTrees;

public sealed class Fenwick
{
    private readonly long[] _tree;
    public Fenwick([InRange(0, 1000000)] int size) => _tree = new long[size + 1];
    public int Size => _tree.Length - 1;

    public void Add([Refine("0 <= v && v < Size")] int index, long amount)
    {
        for (int i = index + 1; i < _tree.Length; i += i & -i) _tree[i] += amount;
    }

    public long Prefix([Refine("0 <= v && v <= Size")] int count)
    {
        long sum = 0;
        for (int i = count; i > 0; i -= i & -i) sum += _tree[i];
        return sum;
    }

    public long Through([Refine("0 <= v && v <= Size")] int index)
    {
        long sum = 0;
        for (int i = index + 1; i > 0; i &= i - 1) sum += _tree[i]; //~ REF003
        return sum;
    }
}

[Verify]
public sealed class SegmentTree
{
    private readonly int[] _tree;
    private readonly int _n;

    public SegmentTree([Refine("v.Length <= 1000000")] int[] items)
    {
        _n = items.Length;
        _tree = new int[2 * _n];
        items.CopyTo(_tree, _n);
        for (int i = _n - 1; i > 0; i--) _tree[i] = _tree[2 * i] + _tree[2 * i + 1];
    }

    public void Set(int at, int value)
    {
        if (at < 0 || at >= _n) return;
        for (_tree[at += _n] = value; at > 1; at >>= 1) _tree[at >> 1] = _tree[at] + _tree[at ^ 1];
    }

    public int Sum(int from, int to)
    {
        if (from < 0 || to > _n || from > to) throw new ArgumentException();
        int sum = 0;
        for (from += _n, to += _n; from < to; from /= 2, to /= 2)
        {
            if (from % 2 == 1) sum += _tree[from++];
            if (to % 2 == 1) sum += _tree[--to];
        }
        return sum;
    }
}

[Verify]
public sealed class Bits
{
    private readonly ulong[] _words;
    public int Length { get; }

    public Bits([InRange(0, 1000000)] int length)
    {
        Length = length;
        _words = new ulong[(length + 63) / 64];
    }

    public bool this[[Refine("0 <= v && v < Length")] int bit] => (_words[bit >> 6] & (1UL << (bit & 63))) != 0;
}
