using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Refine.Analyzer.Tests.Reporting;

public sealed class ProofReportTests : IDisposable
{
    private const string Sums = """
        using Refine;
        [Verify] public static class Sums
        {
            public static int Total(int[] items)
            {
                int total = 0;
                for (int i = 0; i < items.Length; i++) total += items[i];
                return total;
            }

            public static int First(int[] items) => items[0];

            public static int Share(IConvertible parts) => 100 / parts.ToInt32(null);
        }
        """;

    private readonly string _folder = Directory.CreateTempSubdirectory("refine log #").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public async Task MarksEachCheckAndCountsThemByType()
    {
        string page = await PageOf(Sums);
        var file = Data(page, "file-0");
        var marks = file["marks"]!.AsArray().Select(mark => (Text: Marked(file, mark!["at"]!), Id: (string)mark["id"]!, Standing: (int)mark["standing"]!)).ToList();
        Assert.Contains(("i", "REF003", 0), marks);
        Assert.Contains(("parts.ToInt32(null)", "REF004", 1), marks);
        Assert.Contains(("0", "REF003", 2), marks);
        var type = Assert.Single(Data(page, "index")["types"]!.AsArray())!;
        Assert.Equal([marks.Count - 2, 1, 1], type["totals"]!.AsArray().GetValues<int>());
    }

    [Fact]
    public async Task ShowsTheWeakeningThatLeadsToALoopInvariant()
    {
        string page = await PageOf(Sums);
        var loop = Assert.Single(Data(page, "member-0-0")["unknowns"]!.AsArray())!;
        Assert.Contains("i >= 0", loop["kept"]!.AsArray().GetValues<string>());
        Assert.NotEmpty(loop["dropped"]!.AsArray());
        Assert.Contains(Data(page, "file-0")["names"]![0]!["inferred"]!.AsArray().GetValues<string>(), fact => fact.StartsWith("Loop invariant: ", StringComparison.Ordinal) && fact.Contains("i >= 0"));
    }

    [Fact]
    public async Task SourceTextStaysText()
    {
        const string Hostile = "// </script><script>alert(1)</script> <!-- <!--data--> /*script*/ \\\" \t \u0001 é 😀";
        string page = await PageOf($"{Hostile}\n{Sums}");
        Assert.Equal(Hostile, (string?)Data(page, "file-0")["lines"]![1]);
        Assert.DoesNotContain("<script>alert", page);
        Assert.DoesNotContain("<!--", page);
        Assert.DoesNotMatch(@"innerHTML|\b(src|href)=|url\(", page);
    }

    [Fact]
    public async Task TheSameCodeGivesTheSamePage() => Assert.Equal(await PageOf(Sums), await PageOf(Sums));

    [Fact]
    public async Task ABuildWithNoChecksReplacesTheOldPage()
    {
        await PageOf(Sums);
        Assert.Empty(Data(await PageOf("public class Plain;"), "index")["types"]!.AsArray());
    }

    [Fact]
    public async Task EachTypeGetsItsOwnFilesHoweverLongItsName()
    {
        string name = new('N', 300);
        await PageOf(Sums.Replace("Sums", name + "A") + Sums.Replace("Sums", "B" + name + "A").Replace("using Refine;", ""));
        Assert.Equal([".core", ".core", ".horn", ".horn", ".html", ".smt2", ".smt2"], Directory.GetFiles(_folder).Select(Path.GetExtension).Order());
    }

    [Fact]
    public async Task AFolderThatCannotBeMadeIsReportedOnce()
    {
        string taken = Path.Combine(_folder, "a file");
        await File.WriteAllTextAsync(taken, "");
        Assert.Equal(["REF003", "REF004", "REF092"], (await Check(Sums, taken)).Select(found => found.Id).Order());
    }

    private static Task<IReadOnlyList<Diagnostic>> Check(string code, string folder) => new Analysis($"// options: RefineLogEscaped={Uri.EscapeDataString(folder)}\n{code}").ReportAsync();

    private static JsonNode Data(string page, string id) => JsonNode.Parse(Regex.Match(page, $"""<script type="application/json" id="{id}">(.*?)</script>""").Groups[1].Value)!;

    private static string Marked(JsonNode file, JsonNode at) => ((string)file["lines"]![(int)at[0]!]!)[(int)at[1]!..(int)at[2]!];

    private async Task<string> PageOf(string code)
    {
        Assert.DoesNotContain(await Check(code, _folder), found => found.Id == "REF092");
        return await File.ReadAllTextAsync(Path.Combine(_folder, "index.html"));
    }
}
