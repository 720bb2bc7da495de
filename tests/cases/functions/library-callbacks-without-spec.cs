using System.Collections.Immutable;
using Refine;

namespace Cases.Functions.LibraryCallbacksWithoutSpec;

[Verify]
public static class C
{
    public static List<int> Convert([Refine("v.All(w => w > 0)")] List<int> ws) => ws.ConvertAll(w => 1000 / w);

    public static void Print(List<int> ws) => ws.FindAll(w => w > 0).ForEach(w => Console.WriteLine(1000 / w));

    [return: Refine("v.All(w => w > 0)")]
    public static ImmutableList<int> Sorted([Refine("v.All(w => w > 0)")] ImmutableList<int> ws) => ws.Sort();

    public static int[] Ranks(int[] scores)
    {
        int[] order = Enumerable.Range(0, scores.Length).ToArray();
        Array.Sort(order, (a, b) => scores[b].CompareTo(scores[a]));
        return order;
    }

    public static void Squares(int[] items) => Parallel.For(0, items.Length, i => items[i] *= 2);
}
