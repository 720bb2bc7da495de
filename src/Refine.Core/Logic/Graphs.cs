namespace Refine.Core.Logic;

public static class Graphs
{
    /// <summary>The strongly connected components that the roots reach, each after those that it reaches. A component starts with the node that was met first.</summary>
    public static List<List<T>> Components<T>(IEnumerable<T> roots, Func<T, IEnumerable<T>> successors, IEqualityComparer<T>? comparer = null) where T : notnull
    {
        const int Done = int.MaxValue;
        var components = new List<List<T>>();
        var position = new Dictionary<T, int>(comparer);
        var open = new List<T>();
        var calls = new Stack<(int Position, int Lowest, IEnumerator<T> Next)>();
        foreach (var root in roots)
        {
            if (!position.ContainsKey(root)) Enter(root);
            while (calls.Count > 0)
            {
                var (own, lowest, next) = calls.Pop();
                if (next.MoveNext())
                {
                    bool isKnown = position.TryGetValue(next.Current, out int reached);
                    calls.Push((own, isKnown ? Math.Min(lowest, reached) : lowest, next));
                    if (!isKnown) Enter(next.Current);
                }
                else if (lowest == own)
                {
                    components.Add(open.GetRange(own, open.Count - own));
                    for (int i = own; i < open.Count; i++) position[open[i]] = Done;
                    open.RemoveRange(own, open.Count - own);
                }
                else
                {
                    var caller = calls.Pop();
                    calls.Push(caller with { Lowest = Math.Min(caller.Lowest, lowest) });
                }
            }
        }
        return components;

        void Enter(T node)
        {
            calls.Push((open.Count, open.Count, successors(node).GetEnumerator()));
            position[node] = open.Count;
            open.Add(node);
        }
    }
}
