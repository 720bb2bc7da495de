using Refine;

namespace Cases.Functions.RecursiveSequences;

public sealed record Tree(Tree? Left, int Key, Tree? Right);

public sealed class Folder
{
    public List<Folder> Children { get; } = [];

    public int Visits { get; set; }
}

[Verify]
public static class Walks
{
    public static IEnumerable<int> Keys(Tree? tree)
    {
        if (tree is null) yield break;
        foreach (int key in Keys(tree.Left)) yield return key;
        yield return tree.Key;
        foreach (int key in Keys(tree.Right)) yield return key;
    }

    public static int Size(Folder folder) => 1 + folder.Children.Sum(child => Size(child));

    public static int Depth(Folder folder) => 1 + folder.Children.Select(Depth).DefaultIfEmpty().Max();

    public static IEnumerable<Folder> Visit(Folder folder)
    {
        foreach (var below in folder.Children.SelectMany(child => Visit(child))) yield return below;
        folder.Visits = 0;
        yield return folder;
    }

    public static int AfterVisit(Folder folder)
    {
        folder.Visits = 1;
        foreach (var _ in Visit(folder)) { }
        return 10 / folder.Visits; //~ REF004
    }
}
