using Refine;

namespace Cases.Library.LinqIndex;

[Verify]
public static class Labels
{
    public static void Number(string[] names)
    {
        var labels = new string[names.Length];
        foreach (var (i, name) in names.Index()) labels[i] = name;
    }
}
