using Refine.Core.Horn;
using Path = Refine.Core.Horn.Path;

namespace Refine.Analyzer.Reporting.Report;

/// <summary>One member's Horn clauses and the weakening of its unknowns, as JSON. Clauses share their premises, as their paths do.</summary>
internal sealed class ConstraintListing
{
    private const int MostClauses = 200, MostPremises = 5000;

    private readonly Dictionary<Path, int> _indexes = new() { [Path.Empty] = -1 };
    private readonly List<object> _premises = [];

    public static string Write(IReadOnlyList<Clause> clauses, IEnumerable<(Unknown Unknown, string? Solution)> unknowns, Func<Clause, Standing?> standingOf)
    {
        var listing = new ConstraintListing();

        // What fails comes first, so that it is never what a long list leaves out.
        List<object> listed = [.. clauses.OrderByDescending(clause => standingOf(clause) > Standing.Proved).Take(MostClauses).TakeWhile(_ => listing._premises.Count < MostPremises).Select(clause => Json.Object(
            ("id", clause.Obligation?.Check?.Id),
            ("line", (clause.Obligation?.Check?.Site as Location)?.GetLineSpan().StartLinePosition.Line),
            ("claim", clause.Obligation?.Claim),
            ("standing", (int?)standingOf(clause)),
            ("entry", clause.Entry.Procedure.Name),
            ("premise", listing.IndexOf(clause.Path)),
            ("head", Inference.Show(clause.Head))))];
        return Json.Write(Json.Object(("premises", listing._premises), ("clauses", listed), ("omitted", clauses.Count - listed.Count), ("unknowns", unknowns.Select(pair => Weakening(pair.Unknown, pair.Solution)))));
    }

    private static object Weakening(Unknown unknown, string? solution) => Json.Object(
        ("name", unknown.ToString()),
        ("role", Inference.Role(unknown)),
        ("solution", solution),
        ("kept", unknown.Candidates is null ? null : unknown.Conjuncts.Select(Inference.Show)),
        ("dropped", unknown.Dropped.Select(step => step.Select(Inference.Show))));

    private int IndexOf(Path path)
    {
        var unlisted = new Stack<Path>();
        for (var step = path; !_indexes.ContainsKey(step); step = step.Parent!) unlisted.Push(step);
        foreach (var step in unlisted)
        {
            _indexes[step] = step.Fact.IsTrue ? _indexes[step.Parent!] : _premises.Count;
            if (!step.Fact.IsTrue) _premises.Add(new object[] { _indexes[step.Parent!], Inference.Show(step.Fact) });
        }
        return _indexes[path];
    }
}
