using System.Text.RegularExpressions;

namespace Refine.Package.Tests;

/// <summary>Runs the commands of the README. Other tests are using the analyzer's build, so it is not built again.</summary>
[Collection(nameof(Feed))]
public sealed class TourTests
{
    private static readonly string Tour = Checkout.PathOf("samples", "Tour");

    [Fact]
    public async Task The_tour_builds_and_shows_the_findings_that_the_README_quotes()
    {
        var build = await BuildAsync();

        build.AssertReports(Marked("Faults.cs", "warning"));
        Assert.DoesNotContain("Cannot prove", build.Output);
        AssertQuotedTruly("warning", build);
    }

    [Fact]
    public async Task The_switch_breaks_a_contract_and_so_the_build()
    {
        var build = await BuildAsync("-p:BreakContract=true");

        build.AssertReports([.. Marked("Faults.cs", "warning"), .. Marked("Contracts.cs", "error")]);
        AssertQuotedTruly("error", build);
    }

    private static Task<Outcome> BuildAsync(params string[] arguments) => Dotnet.BuildAsync(Tour, ["--no-dependencies", "-c", Dotnet.Configuration, .. arguments]);

    private static string[] Marked(string file, string severity) =>
    [
        .. File.ReadLines(Path.Combine(Tour, file)).Index().Where(line => line.Item.Contains("//~ "))
            .Select(line => $"{file}:{line.Index + 1} {severity} {line.Item.Split("//~ ")[1]}"),
    ];

    private static void AssertQuotedTruly(string severity, Outcome build)
    {
        var quotes = Regex.Matches(File.ReadAllText(Checkout.PathOf("README.md")), $@"^\w+\.cs\(\d+,\d+\): {severity} [^\r\n]*", RegexOptions.Multiline);
        Assert.NotEmpty(quotes);
        Assert.All(quotes, quote => Assert.Contains(quote.Value, build.Output));
    }
}
