using Refine.Analyzer.Tests.Cases;

namespace Refine.Analyzer.Tests.Inputs;

/// <summary>In an editor the analyzer mostly sees code that does not compile.</summary>
public sealed class UnfinishedCodeTests
{
    private const int FilesForEachSeed = 25;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public Task Cases_that_are_cut_off_give_no_internal_error(int seed) => CheckDamagedAsync(seed, (text, at) => text[..at]);

    [Fact]
    public Task Cases_with_a_piece_missing_give_no_internal_error() => CheckDamagedAsync(4, (text, at) => text.Remove(at, Math.Min(12, text.Length - at)));

    private static async Task CheckDamagedAsync(int seed, Func<string, int, string> damage)
    {
        var random = new Random(seed);
        Source[] cases = [.. CaseFiles.All.Where(source => !source.BuildProperties.Any())];
        random.Shuffle(cases);
        Source[] damaged = [.. cases.Take(FilesForEachSeed).Select(source =>
        {
            int at = random.Next(source.Text.Length);
            return new Source($"{source.Name[..^".cs".Length]}-at-{at}.cs", damage(source.Text.ToString(), at));
        })];

        var diagnostics = await new Analysis(damaged).AllowingCompileErrors().ReportAsync();

        Markers.AssertNone(diagnostics.Where(found => found.Id is "REF090" or "REF092"));

        // What is whole in them is still checked.
        Assert.NotEmpty(diagnostics);
    }
}
