namespace Refine.Analyzer.Tests.Inputs;

public sealed class BuildPropertyTests
{
    private const string Program = """
        using Refine;
        public interface ISource { int Next(); }
        public static class Plain
        {
            public static int Divide(int a, int b) => a / b;
        }
        public static class Annotated
        {
            public static int Divide([NonNegative] int b) => 1 / b;
            public static int Unconfirmed([Positive] int a, ISource source) => a / source.Next();
            [return: Positive] public static int Promised(ISource source) => source.Next();
            [return: Positive] public static int Successor([Positive] int a) => a + 1;
        }
        """;

    private const string InPlainCode = "6 REF004", Confirmed = "10 REF004", Unconfirmed = "11 REF004", Promised = "12 REF002", Wraps = "13 REF002";

    [Theory]
    [InlineData("", new[] { Confirmed, Unconfirmed, Promised, Wraps })]
    [InlineData("RefineMode=annotated RefineConfirmedOnly=false RefineAssumeNoOverflow= RefineEffort=2.5", new[] { Confirmed, Unconfirmed, Promised, Wraps })]
    [InlineData("RefineMode=all", new[] { InPlainCode, Confirmed, Unconfirmed, Promised, Wraps })]
    [InlineData("RefineMode=Off", new string[0])]
    [InlineData("RefineConfirmedOnly=true", new[] { Confirmed, Promised, Wraps })]
    [InlineData("RefineMode=All RefineConfirmedOnly=True", new[] { InPlainCode, Confirmed, Promised, Wraps })]
    [InlineData("RefineAssumeNoOverflow=true", new[] { Confirmed, Unconfirmed, Promised })]
    public async Task A_property_chooses_what_is_reported(string properties, string[] expected)
    {
        var diagnostics = await CheckAsync(properties, Program);

        Assert.Equal(expected, diagnostics.Select(found => $"{found.Line()} {found.Id}"));
    }

    [Theory]
    [InlineData("RefineMode", "everything")]
    [InlineData("RefineMode", "1")]
    [InlineData("RefineConfirmedOnly", "yes")]
    [InlineData("RefineAssumeNoOverflow", "1")]
    [InlineData("RefineEffort", "0")]
    [InlineData("RefineEffort", "NaN")]
    public async Task A_bad_value_is_one_error_and_checking_goes_on(string property, string value)
    {
        var diagnostics = await CheckAsync($"{property}={value}", Program);

        Assert.Contains($"{property} is '{value}'", Assert.Single(diagnostics, found => found.Id == "REF010").GetMessage());
        Assert.Contains(diagnostics, found => found.Id == "REF004");
    }

    [Fact]
    public async Task With_too_little_effort_Refine_says_that_it_gave_up()
    {
        const string Safe = """
            public static class Grid
            {
                [return: Refine.IndexOf(nameof(cells))]
                public static int At(int[] cells, [Refine.Refine("v > 0 && (long)v * v == cells.Length")] int side, [Refine.Refine("0 <= v && v < side")] int row) => row * side + row;
            }
            """;

        Assert.Empty(await CheckAsync("", Safe));
        Assert.Equal("REF091", Assert.Single(await CheckAsync("RefineEffort=0.000001", Safe)).Id);
    }

    [Fact]
    public async Task A_solver_that_does_not_exist_is_one_error_for_all_types()
    {
        var found = Assert.Single(await CheckAsync("RefineMode=all RefineSolverEscaped=%2Fno%2Fsuch%2Fz3", Program));

        Assert.Equal("REF090", found.Id);
        Assert.Contains("'/no/such/z3'", found.GetMessage());
    }

    private static Task<IReadOnlyList<Diagnostic>> CheckAsync(string properties, string code) => new Analysis($"// options: {properties}\n{code}").ReportAsync();
}
