using Refine;

namespace Cases.Library.MaxByEmpty;

[Verify]
public static class Picks
{
    public static int Best(List<int> items) => items.MaxBy(x => x % 10); //~ REF006
    public static string Commonest(Dictionary<string, int> counts) => counts.MinBy(p => p.Value).Key; //~ REF006
    public static string? Longest(List<string> items) => items.MaxBy(x => x.Length);
}
