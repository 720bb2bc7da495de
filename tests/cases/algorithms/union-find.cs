// Disjoint sets with path halving and union by rank; one query skips its range check.
using Refine;

namespace Cases.Algorithms.UnionFind;

[Verify]
public sealed class DisjointSets
{
    private readonly int[] _parent;
    private readonly byte[] _rank;

    public DisjointSets([NonNegative] int size)
    {
        _parent = new int[size];
        _rank = new byte[size];
        for (int i = 0; i < size; i++)
            _parent[i] = i;
    }

    public bool Union(int a, int b)
    {
        Check(a);
        Check(b);
        int x = Find(a), y = Find(b);
        if (x == y) return false;
        if (_rank[x] < _rank[y]) (x, y) = (y, x);
        _parent[y] = x;
        if (_rank[x] == _rank[y]) _rank[x]++;
        return true;
    }

    public bool IsRoot([NonNegative] int a) => _parent[a] == a; //~ REF003

    private void Check(int a)
    {
        if ((uint)a >= (uint)_parent.Length) throw new ArgumentOutOfRangeException(nameof(a));
    }

    private int Find(int a)
    {
        while (_parent[a] != a)
        {
            _parent[a] = _parent[_parent[a]];
            a = _parent[a];
        }
        return a;
    }
}
