using Refine;

namespace Cases.Data.LoopCountPlusMeasure;

public sealed record Node(int Head, Node? Tail);

[Verify]
public static class C
{
    [Reflect, NonNegative]
    public static int Len(Node? xs) => xs is null ? 0 : checked(Len(xs.Tail) + 1);

    [return: Refine("v.Count == Len(xs)")]
    public static List<int> ToList(Node? xs)
    {
        var list = new List<int>();
        for (var at = xs; at != null; at = at.Tail) list.Add(at.Head);
        return list;
    }
}
