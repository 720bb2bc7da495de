// Breadth-first search, topological order and Dijkstra over adjacency lists; one copy trusts its edges.
using Refine;

namespace Cases.Algorithms.GraphSearch;

[Verify]
public static class Graphs
{
    public static int[] Distances([Refine("v.All(row => row.All(n => 0 <= n && n < edges.Length))")] int[][] edges, [IndexOf(nameof(edges))] int start)
    {
        var distance = new int[edges.Length];
        Array.Fill(distance, -1);
        distance[start] = 0;
        var queue = new Queue<int>();
        queue.Enqueue(start);
        while (queue.Count > 0)
        {
            int node = queue.Dequeue();
            foreach (int next in edges[node])
            {
                if (distance[next] >= 0) continue;
                distance[next] = distance[node] + 1;
                queue.Enqueue(next);
            }
        }
        return distance;
    }

    public static List<int> Order([Refine("v.All(row => row.All(n => 0 <= n && n < edges.Length))")] int[][] edges)
    {
        var incoming = new int[edges.Length];
        foreach (var row in edges)
            foreach (int next in row)
                incoming[next]++;
        var ready = new Stack<int>();
        for (int i = 0; i < incoming.Length; i++)
            if (incoming[i] == 0) ready.Push(i);
        var order = new List<int>();
        while (ready.TryPop(out int node))
        {
            order.Add(node);
            foreach (int next in edges[node])
                if (--incoming[next] == 0) ready.Push(next);
        }
        return order;
    }

    public static long[] Shortest([Refine("v.GetLength(0) == v.GetLength(1)")] int[,] weight, [Refine("0 <= v && v < weight.GetLength(0)")] int start)
    {
        int n = weight.GetLength(0);
        var best = Enumerable.Repeat(long.MaxValue, n).ToArray();
        best[start] = 0;
        var open = new PriorityQueue<int, long>();
        open.Enqueue(start, 0);
        while (open.TryDequeue(out int node, out long cost))
        {
            if (cost > best[node]) continue;
            for (int next = 0; next < n; next++)
                if (weight[node, next] > 0 && cost + weight[node, next] < best[next])
                {
                    best[next] = cost + weight[node, next];
                    open.Enqueue(next, best[next]);
                }
        }
        return best;
    }

    public static int[] Incoming(int[][] edges)
    {
        var incoming = new int[edges.Length];
        foreach (var row in edges)
            foreach (int next in row)
                incoming[next]++; //~ REF003
        return incoming;
    }
}
