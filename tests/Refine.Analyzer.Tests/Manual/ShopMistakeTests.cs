using System.Text.RegularExpressions;

namespace Refine.Analyzer.Tests.Manual;

/// <summary>Makes each mistake that the README of <c>samples/Shop</c> invites.</summary>
public sealed class ShopMistakeTests
{
    private static readonly string Shop = Checkout.PathOf("samples", "Shop");

    public static IEnumerable<object[]> Mistakes => Regex.Matches(File.ReadAllText(Path.Combine(Shop, "README.md")), @"\| `(.+?)` \| `(.+?)` \| `(.+?)` \| (REF\d{3})")
        .Select(row => row.Groups.Values.Skip(1).Select(cell => (object)cell.Value).ToArray());

    [Theory, MemberData(nameof(Mistakes))]
    public async Task The_mistake_is_reported(string file, string right, string wrong, string id)
    {
        Source[] sources = [.. Directory.GetDirectories(Shop).SelectMany(project => Directory.GetFiles(project, "*.cs")).Select(path =>
        {
            string name = Path.GetRelativePath(Shop, path).Replace('\\', '/'), text = File.ReadAllText(path);
            return new Source(name, $"// options: RefineMode=all\n{(name == file ? text.Replace(right, wrong) : text)}");
        })];

        var diagnostics = await new Analysis(sources).AsProgram().ReportAsync();

        Assert.Contains(diagnostics, found => found.Id == id);
        Assert.All(diagnostics, found => Assert.Equal($"/{file}", found.Location.SourceTree?.FilePath));
    }
}
