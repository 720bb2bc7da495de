using Refine;

namespace Cases.Inference.WorkQueueElements;

[Verify]
public static class Work
{
    public static void Breadth([NonEmpty] bool[] seen)
    {
        var queue = new Queue<int>();
        queue.Enqueue(0);
        while (queue.Count > 0)
        {
            int node = queue.Dequeue();
            seen[node] = true;
            if (node + 1 < seen.Length) queue.Enqueue(node + 1);
        }
    }

    public static void Depth(bool[] seen)
    {
        var ready = new Stack<int>();
        for (int i = 0; i < seen.Length; i++) ready.Push(i);
        while (ready.TryPop(out int node)) seen[node] = true;
    }

    public static void Cheapest([NonEmpty] bool[] seen)
    {
        var open = new PriorityQueue<int, long>();
        open.Enqueue(0, 0);
        while (open.TryDequeue(out int node, out _)) seen[node] = true;
    }

    public static void Flood([Refine("v.GetLength(0) > 0 && v.GetLength(1) > 0")] bool[,] seen)
    {
        var queue = new Queue<(int Row, int Column)>();
        queue.Enqueue((0, 0));
        while (queue.Count > 0)
        {
            var (r, c) = queue.Dequeue();
            seen[r, c] = true;
            if (r + 1 < seen.GetLength(0)) queue.Enqueue((r + 1, c));
        }
    }
}
