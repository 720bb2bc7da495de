namespace Refine.Analyzer.Tests.Reports;

/// <summary>REF010 underlines the wrong part of a predicate, whatever stands before it in the literal.</summary>
public sealed class MalformedPlaceTests
{
    [Theory]
    [InlineData(""" "v.Length < limt" """)]
    [InlineData(""" "v != \"a\\\\b\" &&\tv.Length < limt" """)]
    [InlineData(""" "v != \"\u00e9\x41z\" && v.Length < limt && limit > 0" """)]
    [InlineData(""" "v != \"😀\" && v.Length < limt" """)]
    [InlineData(""" @"v != ""a\\b"" && v.Length < limt" """)]
    [InlineData("@\"limit > 0 &&\r\n    v.Length < limt\"")]
    [InlineData("""" """v != "a" && v.Length < limt""" """")]
    [InlineData("\"\"\"\n    v != \"a\" &&\n\n      v.Length < limt\n    \"\"\"")]
    [InlineData("\"\"\"\"\r\n\tv != \"a\" &&\r\n\tv.Length < limt\r\n\t\"\"\"\"")]
    public async Task An_unknown_name_is_underlined_inside_the_literal(string literal)
    {
        var found = await CheckAsync(literal);

        Assert.Equal("limt", found.Underlined());
        Assert.Contains("'limit'", found.GetMessage());
    }

    [Theory]
    [InlineData("Misspelt")]
    [InlineData("\"v.Length < \" + \"limt\"")]
    [InlineData("$\"{nameof(text)}.Length < limt\"")]
    public async Task Without_a_literal_the_argument_is_underlined(string argument) => Assert.Equal(argument, (await CheckAsync(argument)).Underlined());

    [Theory]
    [InlineData("\"v.Length < \"")]
    [InlineData("\"(v.Length < limit\"")]
    [InlineData("\"v.Length + 1\"")]
    [InlineData("\"\"")]
    public async Task Any_other_mistake_is_reported_within_the_literal(string literal)
    {
        var found = await CheckAsync(literal);

        int start = found.Location.SourceTree!.ToString().IndexOf($"({literal})]", StringComparison.Ordinal) + 1;
        Assert.InRange(found.Location.SourceSpan.Start, start, start + literal.Length);
        Assert.InRange(found.Location.SourceSpan.End, start, start + literal.Length);
    }

    private static async Task<Diagnostic> CheckAsync(string argument)
    {
        var found = Assert.Single(await new Analysis($$"""
            class C
            {
                const string Misspelt = "v.Length < limt";
                public void M(int limit, [Refine.Refine({{argument}})] string text) { }
            }
            """).ReportAsync());
        Assert.Equal("REF010", found.Id);
        return found;
    }
}
