using System.Collections.Immutable;
using Refine;

namespace Cases.Proofs.RecursionThroughImmutableChildren;

public sealed record Folder(int Size, ImmutableArray<Folder> Children);

[Terminates]
public static class C
{
    public static int Count(Folder f)
    {
        int n = 1;
        foreach (var child in f.Children) n += Count(child);
        return n;
    }
}
