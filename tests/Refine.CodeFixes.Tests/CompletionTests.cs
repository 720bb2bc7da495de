using Microsoft.CodeAnalysis.Completion;

namespace Refine.CodeFixes.Tests;

/// <summary>Asks Roslyn's own completion service, with the caret at <c>$$</c>.</summary>
public sealed class CompletionTests
{
    [Theory]
    [InlineData("""int _size; public void F([Refine("v < $$")] int i, int later) { }""", "v later _size Implies", "F old")]
    [InlineData("""int _size; const int Most = 1; [Requires("$$")] public static void F(int v) { }""", "@v Most", "v _size")]
    [InlineData("""[Ensures("v > o$$")] public int F(int n) => n;""", "v old n", "F")]
    [InlineData("""public void F([Refine("v.$$")] List<int> a) { }""", "Count All", "Add Clear a")]
    [InlineData("""public void F([Refine("v.All(s => s.Le$$")] string[] a) { }""", "Length StartsWith", "Rank")]
    [InlineData("""[Requires("a[0].Date.$$")] public void F(DateTime[] a) { }""", "Year", "Now")]
    [InlineData("""[Requires("n < int.$$")] public void F(int n) { }""", "MaxValue", "Parse")]
    [InlineData("""public void F() { int local = 1; Proof.Assert("$$"); }""", "local", "v")]
    [InlineData("""public void F(int[] a, [IndexOf("$$")] int i) { }""", "a", "F")]
    public async Task Offers_the_names_that_the_predicate_may_use(string members, string offered, string withheld)
    {
        var names = await CompleteAsync(members);
        Assert.Subset(names, offered.Split(' ').ToHashSet());
        Assert.Empty(names.Intersect(withheld.Split(' ')));
    }

    [Theory]
    [InlineData("""[Obsolete("$$")] public void F(int n) { }""")]
    [InlineData("""public void F(int n) { Proof.Assume(n > 0, "$$"); }""")]
    public async Task Offers_nothing_in_other_strings(string members) => Assert.Empty(await CompleteAsync(members));

    private static async Task<HashSet<string>> CompleteAsync(string members)
    {
        string code = Sources.InClass(members);
        var document = Sources.Open(code.Replace("$$", ""), "");
        var list = await CompletionService.GetService(document)!.GetCompletionsAsync(document, code.IndexOf("$$", StringComparison.Ordinal));
        return [.. list.ItemsList.Select(item => item.DisplayText)];
    }
}
