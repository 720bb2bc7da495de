using System.Collections.Concurrent;
using System.Text;

namespace Refine.Analyzer.Reporting.Report;

/// <summary>Collects the types of one compilation, and makes one self-contained page of them.</summary>
internal sealed class ProofReport
{
    private readonly ConcurrentDictionary<ISymbol, TypePage> _types = new(SymbolEqualityComparer.Default);

    public void Add(INamedTypeSymbol type, TypePage page) => _types[type] = page;

    /// <summary>Lists a type whose check did not end, so that the totals do not look better than they are.</summary>
    public void AddUnchecked(INamedTypeSymbol type) => _types.TryAdd(type, new(
        type.ToDisplayString(),
        [new(type.Name, type.Locations[0], [], ConstraintListing.Write([], [], _ => null))],
        [new(type.Locations[0], 0, "", Standing.Unproved, "This type could not be checked; the build's output says why.")]));

    /// <summary>Each file and each member's constraints are an element of their own, which the script parses only when it is shown.</summary>
    public string ToHtml(string title, CancellationToken cancellation)
    {
        List<TypePage> types = [.. _types.Values.OrderBy(type => type.Name, StringComparer.Ordinal).ThenBy(type => type.Members.FirstOrDefault()?.Site.SourceTree!.FilePath, StringComparer.Ordinal).Where(type => type.Members.Count > 0)];
        var members = types.SelectMany((type, t) => type.Members.Select((member, m) => (Page: member, Type: t, Index: m))).ToLookup(member => member.Page.Site.SourceTree!);
        var marks = types.SelectMany((type, t) => type.Marks.Select(mark => (Mark: mark, Type: t))).ToLookup(pair => pair.Mark.Site.SourceTree!);
        List<SyntaxTree> files = [.. members.Select(file => file.Key).Union(marks.Select(file => file.Key)).OrderBy(file => file.FilePath, StringComparer.Ordinal)];
        var fileIndexes = files.Select((file, i) => (file, i)).ToDictionary(pair => pair.file, pair => pair.i);

        var data = new StringBuilder();
        Embed("index", Json.Write(Json.Object(("title", title), ("files", ShortPaths(files)), ("types", types.Select(type => Summary(type, fileIndexes))))));
        foreach (var file in files)
        {
            Embed($"file-{fileIndexes[file]}", Json.Write(Json.Object(
                ("lines", file.GetText(cancellation).Lines.Select(line => line.ToString())),
                ("marks", marks[file].Select(pair => Json.Object(("at", Place(pair.Mark.Site)), ("type", pair.Type), ("member", pair.Mark.Member), ("id", pair.Mark.Id), ("standing", (int)pair.Mark.Standing), ("message", pair.Mark.Message)))),
                ("names", members[file].Select(member => Json.Object(("at", Place(member.Page.Site)), ("type", member.Type), ("member", member.Index), ("inferred", member.Page.Inferred)))))));
            foreach (var member in members[file]) Embed($"member-{member.Type}-{member.Index}", member.Page.Constraints);
        }

        // The user's text goes in last, so that nothing in it is taken for a placeholder.
        return Resource("report.html").Replace("/*style*/", Resource("report.css")).Replace("/*script*/", Resource("source.js") + Resource("constraints.js") + Resource("report.js")).Replace("<!--data-->", data.ToString());

        void Embed(string id, string json) => data.Append("<script type=\"application/json\" id=\"").Append(id).Append("\">").Append(json).Append("</script>\n");
    }

    private static object Summary(TypePage type, Dictionary<SyntaxTree, int> files)
    {
        var marks = type.Marks.ToLookup(mark => mark.Member);
        return Json.Object(("name", type.Name), ("totals", Totals(type.Marks)), ("members", type.Members.Select((member, m) =>
            Json.Object(("name", member.Name), ("file", files[member.Site.SourceTree!]), ("line", Place(member.Site)[0]), ("totals", Totals(marks[m]))))));
    }

    private static int[] Totals(IEnumerable<Mark> marks) => [.. new[] { Standing.Proved, Standing.Unproved, Standing.Failing }.Select(standing => marks.Count(mark => mark.Standing == standing))];

    /// <summary>Line, first column and last column. Of a place that spans lines only the first is marked.</summary>
    private static int[] Place(Location site)
    {
        var span = site.GetLineSpan().Span;
        return [span.Start.Line, span.Start.Character, span.End.Line == span.Start.Line ? span.End.Character : site.SourceTree!.GetText().Lines[span.Start.Line].Span.Length];
    }

    /// <summary>The paths without the folders that all share, which would only tell a reader where the build ran.</summary>
    private static IEnumerable<string> ShortPaths(List<SyntaxTree> files)
    {
        var paths = files.ConvertAll(file => file.FilePath.Split('/', '\\'));
        int shared = 0;
        while (paths.Count > 0 && paths.TrueForAll(path => shared < path.Length - 1 && path[shared] == paths[0][shared])) shared++;
        return paths.Select(path => string.Join("/", path.Skip(shared)));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ProofReport).Assembly.GetManifestResourceStream($"Report/{name}")!);
        return reader.ReadToEnd();
    }
}
