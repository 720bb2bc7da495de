using System.Text.RegularExpressions;

namespace Refine.Analyzer.Tests.Harness;

/// <summary>A line whose diagnostics differ from its markers.</summary>
/// <param name="Place">The file and line, as <c>file:line</c>.</param>
internal sealed record Mismatch(string Place, string Problem)
{
    public override string ToString() => $"{Place} {Problem}";
}

/// <summary>Compares diagnostics with the <c>//~</c> markers in the source.</summary>
internal static partial class Markers
{
    private sealed record Expectation(string[] Ids, int FirstLine, int LastLine);

    /// <summary>Checks the source, fails unless it gives just what its markers say, and returns the diagnostics.</summary>
    public static async Task<IReadOnlyList<Diagnostic>> VerifyAsync(Source source, params IEnumerable<MetadataReference> references)
    {
        var diagnostics = await new Analysis(source).Referencing(references).ReportAsync();
        AssertNone(Compare([source], diagnostics));
        return diagnostics;
    }

    /// <summary>Unlike <c>Assert.Empty</c>, shows every problem in full.</summary>
    public static void AssertNone(IEnumerable<object> problems)
    {
        string listed = string.Join('\n', problems);
        Assert.True(listed.Length == 0, listed);
    }

    public static List<Mismatch> Compare(IEnumerable<Source> sources, IEnumerable<Diagnostic> diagnostics)
    {
        var (unexplained, mismatches) = (diagnostics.ToList(), new List<Mismatch>());
        foreach (var source in sources)
        {
            // The narrowest go first, so that a loose marker does not take a diagnostic that an exact one needs.
            foreach (var (ids, first, last) in Read(source).OrderBy(marker => (marker.LastLine - marker.FirstLine, marker.Ids.Length)))
            {
                int match = unexplained.FindIndex(found => found.Location.SourceTree?.FilePath == source.Path && ids.Contains(found.Id) && found.Line() >= first && found.Line() <= last);
                if (match >= 0) unexplained.RemoveAt(match);
                else mismatches.Add(new($"{source.Name}:{first}", $"missed {string.Join('|', ids)}"));
            }
        }
        return [.. mismatches, .. unexplained.Select(found => new Mismatch($"{found.Location.SourceTree?.FilePath[1..]}:{found.Line()}", $"false alarm {found.Id}: {found.GetMessage()}"))];
    }

    public static int Line(this Diagnostic diagnostic) => diagnostic.Location.GetLineSpan().StartLinePosition.Line + 1;

    /// <summary>The text under the squiggle.</summary>
    public static string Underlined(this Diagnostic diagnostic) => diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    private static IEnumerable<Expectation> Read(Source source)
    {
        List<string> lines = [.. source.Text.Lines.Select(line => line.ToString())];
        for (int index = 0; index < lines.Count; index++)
        {
            if (Marker().Match(lines[index]) is not { Success: true } marker) continue;
            int last = marker.Groups["range"].Success ? lines.FindIndex(index, line => line.Contains("//~}", StringComparison.Ordinal)) : index;
            Assert.True(last >= 0 && marker.Groups["ids"].Success, $"{source.Name}:{index + 1} has a malformed marker.");
            foreach (Capture ids in marker.Groups["ids"].Captures) yield return new(ids.Value.Split('|'), index + 1, last + 1);
        }
    }

    [GeneratedRegex(@"//~(?!\})(?<range>\{)?( +(?<ids>REF\d{3}(\|REF\d{3})*))*")]
    private static partial Regex Marker();
}
