namespace Refine.Analyzer.Tests.Cases;

/// <summary>The files under <c>tests/cases</c>, read when the tests run.</summary>
internal static class CaseFiles
{
    private static readonly string Root = Checkout.PathOf("tests", "cases");

    public static IReadOnlyList<Source> All { get; } =
    [
        .. Directory.EnumerateFiles(Root, "*.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Select(path => new Source(Path.GetRelativePath(Root, path).Replace('\\', '/'), File.ReadAllText(path))),
    ];

    /// <summary>Each entry is <c>file:line reason</c>.</summary>
    public static IReadOnlyList<string> KnownGaps { get; } = [.. File.ReadLines(Path.Combine(Root, "known-gaps.txt")).Where(line => line.Trim() is not ("" or ['#', ..]))];

    public static IEnumerable<string> Folders => All.Select(source => FolderOf(source.Name)).Distinct();

    public static IEnumerable<Source> In(string folder) => All.Where(source => FolderOf(source.Name) == folder);

    public static string FolderOf(string name) => name[..Math.Max(0, name.LastIndexOf('/'))];
}
