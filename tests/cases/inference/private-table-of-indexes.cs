using Refine;

namespace Cases.Inference.PrivateTableOfIndexes;

[Verify]
public sealed class DisjointSets
{
    private readonly int[] _parent;

    public DisjointSets([NonNegative] int size)
    {
        _parent = new int[size];
        for (int i = 0; i < size; i++) _parent[i] = i;
    }

    public void Union(int a, int b) => _parent[Find(a)] = Find(b);

    private int Find(int a)
    {
        if (a < 0 || a >= _parent.Length) throw new ArgumentOutOfRangeException(nameof(a));
        while (_parent[a] != a) a = _parent[a];
        return a;
    }
}
