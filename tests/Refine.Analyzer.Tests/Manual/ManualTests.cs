namespace Refine.Analyzer.Tests.Manual;

public sealed class ManualTests
{
    private const string UpdateSwitch = "REFINE_UPDATE_DOCS";

    public static TheoryData<string> PagesWithExamples => [.. Page.Names.Where(name => new Page(name).Examples.Any())];

    public static TheoryData<string> RuleIds => [.. new RefineAnalyzer().SupportedDiagnostics.Select(rule => rule.Id)];

    [Theory, MemberData(nameof(PagesWithExamples))]
    public async Task Each_example_compiles_and_gives_what_the_page_says(string name)
    {
        var page = new Page(name);
        string updated = page.Text;
        foreach (var (source, quote) in page.Examples.Reverse())
        {
            var diagnostics = await Markers.VerifyAsync(source);
            string said = string.Concat(diagnostics.Select(found => $"{SeverityOf(found.Descriptor)} {found.Id}: {found.GetMessage()}\n"));
            if (quote.Success) updated = updated.Remove(quote.Index, quote.Length).Insert(quote.Index, said);
        }

        if (updated != page.Text && Environment.GetEnvironmentVariable(UpdateSwitch) == "1") await File.WriteAllTextAsync(Checkout.PathOf(name), updated);
        Assert.True(updated == new Page(name).Text, $"{name} misquotes Refine; {UpdateSwitch}=1 rewrites the quotes. Refine says:\n{string.Join('\n', updated.Split('\n').Except(page.Text.Split('\n')))}");
    }

    [Theory, MemberData(nameof(RuleIds))]
    public void Each_rule_has_a_page_with_its_title_and_default_severity(string id)
    {
        var rule = new RefineAnalyzer().SupportedDiagnostics.Single(rule => rule.Id == id);

        Assert.StartsWith($"# {id}: {rule.Title}\n\nDefault: {(rule.IsEnabledByDefault ? SeverityOf(rule) : "off")}.", new Page($"docs/rules/{id}.md").Text);
    }

    [Fact]
    public void The_index_links_to_every_page() =>
        Assert.Empty(Page.Names.Where(name => name is not ("README.md" or "docs/README.md")).Select(name => Checkout.PathOf(name)).Except(new Page("docs/README.md").LinkedFiles));

    [Fact]
    public void Every_link_leads_to_a_file() =>
        Markers.AssertNone(Page.Names.SelectMany(name => new Page(name).LinkedFiles.Where(file => !Path.Exists(file)).Select(file => $"{name} links to {file}")));

    [Fact]
    public void Every_attribute_is_in_the_reference()
    {
        string reference = new Page("docs/annotations.md").Text;

        Assert.All(typeof(RefineAttribute).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(Attribute))),
            attribute => Assert.Matches($@"`\[{attribute.Name[..^nameof(Attribute).Length]}[\](]", reference));
    }

    private static string SeverityOf(DiagnosticDescriptor rule) => rule.DefaultSeverity.ToString().ToLowerInvariant();
}
