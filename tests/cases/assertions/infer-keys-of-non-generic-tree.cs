using Refine;

namespace Cases.Assertions.InferKeysOfNonGenericTree;

public sealed record Tree(Tree? Left, int Key, Tree? Right);

[Verify]
public static class Keys
{
    public static int Run(int n) => Shares(Build(n));

    private static Tree? Build(int n) => n <= 0 ? null : new Tree(Build(n / 2), n, Build(n - 1));

    private static int Shares(Tree? t) => t is null ? 0 : Shares(t.Left) + 100 / t.Key + Shares(t.Right);
}
