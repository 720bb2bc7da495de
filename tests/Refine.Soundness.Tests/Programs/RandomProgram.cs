namespace Refine.Soundness.Tests.Programs;

/// <summary>A place that can fail, and the diagnostic that must then be on its line.</summary>
internal readonly record struct Check(int Line, string Id);

/// <summary>One line in both forms of a program.</summary>
/// <param name="Checked">What the analyzer sees. <see cref="RandomProgram.ClaimMark"/> stands for the claim.</param>
/// <param name="Watched">The same code, which also tells the watch what fails.</param>
/// <param name="Id">The diagnostic for the line's one check.</param>
internal sealed record Line(string Checked, string Watched, string? Id = null, Claim? Claim = null);

/// <param name="Admits">The precondition of the entry, given its arguments by name.</param>
internal sealed record RandomProgram(int Seed, IReadOnlyList<Line> Lines, Func<IReadOnlyDictionary<string, object>, bool> Admits)
{
    public const string ClaimMark = "<claim>";

    public string FileName => $"Program{Seed}.cs";

    public string TypeName => $"Program{Seed}.Subject";

    public string CheckedText => string.Join('\n', Lines.Select(line => line.Checked.Replace(ClaimMark, line.Claim?.Text, StringComparison.Ordinal)));

    public string WatchedText => string.Join('\n', Lines.Select(line => line.Watched));

    public IEnumerable<Check> Checks => Lines.Index().Where(line => line.Item.Id is not null).Select(line => new Check(line.Index + 1, line.Item.Id!));

    public void SettleClaims()
    {
        var random = new Random(Seed);
        foreach (var claim in Lines.Select(line => line.Claim).OfType<Claim>().Distinct()) claim.Settle(random);
    }
}
