namespace Refine.Analyzer.Tests.Cases;

public sealed class CaseTests
{
    public static TheoryData<string> Folders => [.. CaseFiles.Folders];

    [Theory, MemberData(nameof(Folders))]
    public async Task A_folder_gives_what_its_markers_say(string folder)
    {
        var wrong = new List<Mismatch>();

        // Build properties belong to a compilation, so files that set some are compiled apart.
        foreach (var sources in CaseFiles.In(folder).GroupBy(source => string.Join(' ', source.BuildProperties)))
        {
            wrong.AddRange(Markers.Compare(sources, await new Analysis([.. sources]).ReportAsync()));
        }

        var gaps = CaseFiles.KnownGaps.Select(gap => gap.Split(' ')[0]).Where(place => CaseFiles.FolderOf(place) == folder).ToHashSet();
        Markers.AssertNone([
            .. wrong.Where(mismatch => !gaps.Contains(mismatch.Place)),
            .. gaps.Except(wrong.Select(mismatch => mismatch.Place)).Select(place => $"{place} is right now: remove it from known-gaps.txt"),
        ]);
    }

    [Fact]
    public void Each_known_gap_names_a_case_and_gives_a_reason() => Assert.All(CaseFiles.KnownGaps, gap =>
    {
        Assert.Matches(@"^\S+\.cs:\d+ +\S", gap);
        Assert.Contains(gap.Split(':')[0], CaseFiles.All.Select(source => source.Name));
    });
}
