namespace Refine.Analyzer.Tests.Reports;

public sealed class MessageTests
{
    [Fact]
    public async Task A_broken_precondition_underlines_the_argument_and_points_at_the_annotation()
    {
        var found = Assert.Single(await Markers.VerifyAsync("""
            static class Pages
            {
                public static int Full([Refine.Refine("v >= 0 && v != 7")] int items) => items;
                public static int Bad([Refine.NonNegative] int count) => Full(count); //~ REF001
            }
            """));

        Assert.Equal("Argument 'items' must satisfy 'v != 7'. Fails for count = 7.", found.GetMessage());
        Assert.Equal("count", found.Underlined());
        Assert.Equal(2, Assert.Single(found.AdditionalLocations).GetLineSpan().StartLinePosition.Line);
    }

    [Fact]
    public async Task Without_a_failing_run_the_message_names_what_is_missing()
    {
        var found = Assert.Single(await Markers.VerifyAsync("""
            interface IConfig { int Read(); }
            [Refine.Verify] static class Pages { public static int Full(IConfig config) => 100 / config.Read(); } //~ REF004
            """));

        Assert.Matches("Cannot prove it: .*'Read'", found.GetMessage());
    }

    [Theory]
    [InlineData("foreach (int item in items) items[0] = item;")]
    [InlineData("foreach (int item in items) if (item == items[0]) items.Add(~item);")]
    [InlineData("IEnumerable<int> all = items; foreach (int item in all) items[0] = 1;")]
    [InlineData("items.ForEach(item => items[0] = item);")]
    [InlineData("_ = items.Select(item => items[0] = item).ToArray();")]
    public async Task No_failing_run_goes_past_a_list_that_is_changed_while_it_is_enumerated(string loop)
    {
        var found = await new Analysis($"static class Lists {{ [return: Refine.Positive] public static int Run([Refine.NonEmpty] List<int> items) {{ {loop} return 0; }} }}").ReportAsync();

        Assert.DoesNotContain("Fails for", Assert.Single(found, diagnostic => diagnostic.Id == "REF002").GetMessage());
    }

    [Fact]
    public async Task A_fault_in_a_helper_names_the_caller_that_leads_there()
    {
        var found = Assert.Single(await Markers.VerifyAsync("""
            [Refine.Verify] static class Pages
            {
                public static int Careful() => Share(4);
                public static int Careless(int parts) => Share(parts);
                private static int Share(int n) => 100 / n; //~ REF004
            }
            """));

        Assert.EndsWith("It is reached from 'Careless'. Fails for parts = 0.", found.GetMessage());
    }
}
