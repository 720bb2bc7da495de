using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Text;
using Refine.Analyzer.Reporting;

namespace Refine.Analyzer.Caching;

/// <summary>
/// Remembers each type's diagnostics from one compilation to the next. They stand while the <see cref="Surface"/> is the same, and so is
/// every file that the check <see cref="Reads">read</see> or that a diagnostic points into. Files are known by their place in the compilation.
/// </summary>
internal sealed class ReportCache(World world)
{
    private static readonly BoundedCache<Entry> Entries = new(entry => (32 * entry.Files.Length) + entry.Reports.Sum(report => 500 + (2 * report.Message.Length)));
    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<Fingerprint>> Texts = new();

    private readonly Compilation _compilation = world.Compilation;
    private readonly ConcurrentDictionary<int, Fingerprint> _versions = new();

    private SyntaxTree[] Files => field ??= [.. _compilation.SyntaxTrees];

    private Dictionary<SyntaxTree, int> Places => field ??= Files.Select((file, place) => (file, place)).ToDictionary(pair => pair.file, pair => pair.place);

    private StrongBox<Fingerprint> Declarations => field ??= new(Surface.Of(_compilation).With(RulesIn(null)));

    /// <summary>Adds what is remembered of a type to its diagnostics, or else checks it.</summary>
    /// <param name="check">Adds the diagnostics, and says whether another try would give the same.</param>
    public void Recall(INamedTypeSymbol type, List<Diagnostic> diagnostics, Func<bool> check)
    {
        // One entry for each type and target framework, so that edits replace entries and do not add up.
        var key = Fingerprint.Of($"{world.Settings}\n{Types.KeyOf(type)}\n{type.Locations[0].SourceTree?.FilePath}").With(Surface.Of(type.Locations[0].SourceTree?.Options));
        if (Entries.Find(key) is { } known && known.Declarations == Declarations.Value && known.Files.All(file => VersionOf(file.Place) == file.Version))
        {
            diagnostics.AddRange(known.Reports.Select(report => Rules.Create(report.Id, Restore(report.Sites[0]), report.Message, report.Sites.Skip(1).Select(Restore), report.Properties)));
            return;
        }

        var (isRepeatable, read) = Reads.Of(check);
        List<SyntaxTree> files = [.. read.Union(diagnostics.SelectMany(SitesOf).Concat(type.Locations).Select(site => site.SourceTree).OfType<SyntaxTree>())];
        if (isRepeatable && files.TrueForAll(Places.ContainsKey))
            Entries.Keep(key, new(Declarations.Value, [.. files.Select(file => (Places[file], VersionOf(Places[file])))], [.. diagnostics.Select(Detach)]));
    }

    private static IEnumerable<Location> SitesOf(Diagnostic diagnostic) => diagnostic.AdditionalLocations.Prepend(diagnostic.Location);

    private Report Detach(Diagnostic diagnostic) => new(diagnostic.Id, diagnostic.GetMessage(CultureInfo.InvariantCulture), diagnostic.Properties,
        [.. SitesOf(diagnostic).Select(site => site.SourceTree is { } file ? new Site(Places[file], site.SourceSpan) : null)]);

    private Location Restore(Site? site) => site is null ? Location.None : Location.Create(Files[site.Place], site.Span);

    private Fingerprint VersionOf(int place) => _versions.GetOrAdd(place, _ => Texts.GetValue(Files[place], file => new(Fingerprint.Of(file.GetText(World.Cancellation).ToString()))).Value.With(RulesIn(Files[place])));

    private ulong RulesIn(SyntaxTree? file) => Rules.All.Aggregate(0UL, (bits, rule) => (bits << 1) | (Rules.IsEnabled(_compilation, rule.Id, file, World.Cancellation) ? 1UL : 0UL));

    private sealed record Entry(Fingerprint Declarations, (int Place, Fingerprint Version)[] Files, Report[] Reports);

    private sealed record Report(string Id, string Message, ImmutableDictionary<string, string?> Properties, Site?[] Sites);

    private sealed record Site(int Place, TextSpan Span);
}
