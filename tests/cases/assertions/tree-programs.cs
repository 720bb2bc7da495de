// Private tree functions count, number and fold nodes with no annotation.
using System.Diagnostics;
using Refine;

namespace Cases.Assertions.TreePrograms;

public sealed record Tree(Tree? Left, int Key, Tree? Right);

[Verify, AssumeNoOverflow]
public static class Leaves
{
    public static void OneMoreThanNodes(Tree? t)
    {
        var (nodes, leaves) = Count(t);
        Debug.Assert(leaves == nodes + 1);
    }

    private static (int Nodes, int Leaves) Count(Tree? t)
    {
        if (t is null) return (0, 1);
        var l = Count(t.Left);
        var r = Count(t.Right);
        return (l.Nodes + r.Nodes + 1, l.Leaves + r.Leaves);
    }
}

[Verify, AssumeNoOverflow]
public static class Numbering
{
    public static void FromOne(Tree? t) => Walk(t, 1, i => Console.Write(100 / i));

    private static int Walk(Tree? t, int next, Action<int> visit)
    {
        if (t is null) return next;
        next = Walk(t.Left, next, visit);
        visit(next);
        return Walk(t.Right, next + 1, visit);
    }
}

[Verify, AssumeNoOverflow]
public static class Folds
{
    public static int Mean(Tree t) => Fold(t, 0, (l, k, r) => l + k + r) / Fold(t, 0, (l, _, r) => l + 1 + r);

    public static int MeanOfAny(Tree? t) => Fold(t, 0, (l, k, r) => l + k + r) / Fold(t, 0, (l, _, r) => l + 1 + r); //~ REF004

    private static R Fold<R>(Tree? t, R empty, Func<R, int, R, R> node) => t is null ? empty : node(Fold(t.Left, empty, node), t.Key, Fold(t.Right, empty, node));
}
