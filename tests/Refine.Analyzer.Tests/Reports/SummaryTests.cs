namespace Refine.Analyzer.Tests.Reports;

/// <summary>REF100.</summary>
public sealed class SummaryTests
{
    private const string Program = """
        [Refine.Verify]
        public static class Sums
        {
            public static int Safe(int[] items, int i) => i > 0 && i < items.Length ? items[i] / i : 0;
            public static int Half(int[] items, int i) => i >= 0 && i < items.Length ? items[i] / i : 0;
            public static int Next([Refine.InRange(1, 9)] int digit) => 10 / digit + digit;
        }
        """;

    [Fact]
    public async Task It_is_off_by_default() => Assert.Empty(await SummariesAsync(""));

    [Fact]
    public async Task It_counts_the_checks_of_each_member_at_its_name() =>
        Assert.Equal(["Safe: 2 of 2", "Half: 1 of 2", "Next: 1 of 1"], await SummariesAsync("REF100"));

    [Fact]
    public async Task Overflow_checks_count_only_when_they_are_on()
    {
        string summary = Assert.Single(await SummariesAsync("REF100 REF005"), summary => summary.StartsWith("Next", StringComparison.Ordinal));

        Assert.Matches(@"^Next: ([23]) of \1$", summary);
    }

    [Fact]
    public async Task A_helper_is_counted_once_however_often_it_is_called()
    {
        var found = await new Analysis("""
            // options: REF100
            [Refine.Verify]
            public static class Parts
            {
                public static int Both() => Share(2) + Share(5);
                private static int Share(int parts) => 100 / parts;
            }
            """).ReportAsync();

        Assert.StartsWith("1 of 1 checks proved", Assert.Single(found, summary => summary.Underlined() == "Share").GetMessage());
    }

    [Fact]
    public async Task It_shows_what_was_inferred_as_CSharp()
    {
        var found = await new Analysis("""
            // options: REF100
            [Refine.Verify]
            public static class Parts
            {
                public static int Share(int parts) => 100 / Max(parts, 1);
                private static int Max(int a, int b) => a < b ? b : a;
            }
            """).ReportAsync();

        Assert.Contains("v >= a && v >= b && (v == a || v == b)", Assert.Single(found, summary => summary.Underlined() == "Max").GetMessage());
    }

    private static async Task<IEnumerable<string>> SummariesAsync(string options) => (await new Analysis($"// options: {options}\n{Program}").ReportAsync())
        .Where(found => found.Id == "REF100").Select(found => $"{found.Underlined()}: {found.GetMessage().Split(" checks proved")[0]}");
}
