namespace Refine.Robustness.Tests;

/// <summary>The benchmarks time these programs, all at full size.</summary>
public sealed class LargeCodeTests
{
    [Theory]
    [InlineData("branches", 200)]
    [InlineData("switch", 500)]
    [InlineData("table", 20_000)]
    [InlineData("sum", 300)]
    [InlineData("loops", 25)]
    [InlineData("variables", 300)]
    [InlineData("finally", 40)]
    public async Task IsCheckedToItsEnd(string name, int size)
    {
        var compilation = Compile(StressPrograms.All.Single(program => program.Name == name).Source(size));
        Assert.Empty(compilation.Errors());
        Assert.Contains(StressProgram.PlantedFault, Assert.Single((await compilation.CheckAsync()).Select(found => found.Show())));
    }

    [Fact]
    public async Task APredicateThatIsTooDeepIsRefusedInFewWords() => AssertRefused(await Compile(StressPrograms.DeepPredicate(20_000)).CheckAsync());

    [Fact]
    public async Task APredicateOfSomeDepthIsAccepted() => Assert.Empty(await Compile(StressPrograms.DeepPredicate(20)).CheckAsync());

    [Theory]
    [InlineData("!", "(v > 0)", "")]
    [InlineData("- ", "v > 0", "")]
    [InlineData("v > 0 ? true : ", "false", "")]
    [InlineData("Math.Abs(", "v", ")")]
    [InlineData("y => ", "true", "")]
    [InlineData("new[] {", "v", "}")]
    [InlineData("List<", "int", ">")]
    [InlineData("$\\\"{", "v", "}\\\"")]
    [InlineData("", "v", ".Length")]
    public async Task NoOtherNestingOverflowsTheStack(string open, string middle, string close)
    {
        string predicate = string.Concat(Enumerable.Repeat(open, 20_000)) + middle + string.Concat(Enumerable.Repeat(close, 20_000));
        AssertRefused(await Compile($"using Refine; public static class Deep {{ public static int Same([Refine(\"{predicate}\")] int x) => x; }}").CheckAsync());
    }

    private static void AssertRefused(List<Diagnostic> diagnostics)
    {
        var only = Assert.Single(diagnostics);
        Assert.Matches("REF010|REF091", only.Id);
        Assert.InRange(only.Show().Length, 40, 600);
    }
}
