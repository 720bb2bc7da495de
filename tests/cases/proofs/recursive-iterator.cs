using Refine;

namespace Cases.Proofs.RecursiveIterator;

public sealed record Tree(Tree? Left, int Key, Tree? Right);

[Terminates]
public static class C
{
    public static IEnumerable<int> Keys(Tree? t)
    {
        if (t is null) yield break;
        foreach (int x in Keys(t.Left)) yield return x;
        yield return t.Key;
        foreach (int x in Keys(t.Right)) yield return x;
    }
}
