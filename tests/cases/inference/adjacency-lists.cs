using Refine;

namespace Cases.Inference.AdjacencyLists;

[Verify]
public sealed class Graph
{
    private readonly List<int>[] _next;

    public Graph([NonNegative] int size)
    {
        _next = new List<int>[size];
        for (int i = 0; i < size; i++) _next[i] = new List<int>();
    }

    public int Size => _next.Length;

    public void Connect([Refine("0 <= v && v < Size")] int a, [Refine("0 <= v && v < Size")] int b) => _next[a].Add(b);

    public int TwoSteps([Refine("0 <= v && v < Size")] int a)
    {
        int count = 0;
        foreach (int b in _next[a]) count += _next[b].Count;
        return count;
    }
}
