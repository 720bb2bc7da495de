// Bracket matching, postfix evaluation, a convex hull, patience sorting and interpolation.
using Refine;

namespace Cases.Algorithms.StackMachines;

public readonly record struct Point(long X, long Y);

[Verify]
public static class Stacks
{
    public static bool Balanced(string text)
    {
        var open = new Stack<char>();
        foreach (char c in text)
        {
            int kind = ")]}".IndexOf(c);
            if ("([{".Contains(c)) open.Push(c);
            else if (kind >= 0 && (open.Count == 0 || open.Pop() != "([{"[kind])) return false;
        }
        return open.Count == 0;
    }

    public static double Postfix(string[] tokens)
    {
        var stack = new Stack<double>();
        foreach (string token in tokens)
        {
            if (double.TryParse(token, out double value)) { stack.Push(value); continue; }
            if (stack.Count < 2) throw new FormatException();
            double right = stack.Pop(), left = stack.Pop();
            stack.Push(token == "+" ? left + right : left * right);
        }
        return stack.Pop(); //~ REF006
    }

    public static List<Point> LowerHull(IEnumerable<Point> points)
    {
        var hull = new List<Point>();
        foreach (var p in points.OrderBy(p => p.X).ThenBy(p => p.Y))
        {
            while (hull.Count >= 2 && Cross(hull[^2], hull[^1], p) <= 0) hull.RemoveAt(hull.Count - 1);
            hull.Add(p);
        }
        return hull;
    }

    private static long Cross(Point o, Point a, Point b) => (a.X - o.X) * (b.Y - o.Y) - (a.Y - o.Y) * (b.X - o.X);

    [return: Refine("0 <= v && v <= items.Length")]
    public static int LongestRise(int[] items)
    {
        var tails = new int[items.Length];
        int length = 0;
        foreach (int item in items)
        {
            int at = Array.BinarySearch(tails, 0, length, item);
            if (at < 0) at = ~at;
            tails[at] = item;
            if (at == length) length++;
        }
        return length;
    }

    public static double Interpolate([Refine("v.Length >= 2")] double[] xs, [Refine("v.Length == xs.Length")] double[] ys, double x)
    {
        int i = 1;
        while (i < xs.Length - 1 && xs[i] < x) i++;
        return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
    }

    public static double PercentileByLength([NonEmpty] double[] sorted, [InRange(0.0, 1.0)] double p) => sorted[(int)(p * sorted.Length)]; //~ REF003

    public static int Survivor([InRange(1, 1000)] int people, [InRange(1, 1000)] int step)
    {
        var circle = Enumerable.Range(1, people).ToList();
        int at = 0;
        while (circle.Count > 1)
        {
            at = (at + step - 1) % circle.Count;
            circle.RemoveAt(at);
        }
        return circle[0];
    }
}
