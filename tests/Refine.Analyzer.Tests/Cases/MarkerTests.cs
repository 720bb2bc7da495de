namespace Refine.Analyzer.Tests.Cases;

/// <summary>Most tests rest on the comparison with markers, so it must be able to fail.</summary>
public sealed class MarkerTests
{
    [Theory]
    [InlineData("//~ REF004", "", new string[0])]
    [InlineData("//~ REF003|REF004", "", new string[0])]
    [InlineData("//~{ REF004", "//~}", new string[0])]
    [InlineData("", "", new[] { "Test.cs:2 false alarm REF004" })]
    [InlineData("//~ REF004 REF004", "", new[] { "Test.cs:2 missed REF004" })]
    [InlineData("", "//~ REF004", new[] { "Test.cs:3 missed REF004", "Test.cs:2 false alarm REF004" })]
    public async Task A_diagnostic_needs_a_marker_of_its_own(string onTheFault, string onTheNextLine, string[] expected)
    {
        Source source = $$"""
            [Refine.Verify] class C {
                public int Divide(int a, int b) => a / b; {{onTheFault}}
            } {{onTheNextLine}}
            """;

        var mismatches = Markers.Compare([source], await new Analysis(source).ReportAsync());

        Assert.Equal(expected, mismatches.Select(mismatch => mismatch.ToString().Split(": ")[0]));
    }

    [Fact]
    public async Task Code_that_does_not_compile_fails_the_test()
    {
        var failure = await Assert.ThrowsAsync<InvalidOperationException>(() => Markers.VerifyAsync("class C { int _x = missing; }"));

        Assert.Contains("CS0103", failure.Message);
    }

    [Fact]
    public async Task A_rule_is_switched_on_only_in_the_file_that_asks()
    {
        Source[] sources =
        [
            new("On.cs", "// options: REF005\n[Refine.Verify] class On { public int Next(int x) => x + 1; } //~ REF005"),
            new("Off.cs", "[Refine.Verify] class Off { public int Next(int x) => x + 1; }"),
        ];

        Assert.Empty(Markers.Compare(sources, await new Analysis(sources).ReportAsync()));
    }
}
