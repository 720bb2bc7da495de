using Refine.Analyzer.Lowering;
using Refine.Core.Horn;

namespace Refine.Analyzer.Reporting.Report;

/// <summary>Sorts the checks, clauses and unknowns of a verified type by member.</summary>
internal sealed class TypePages(Unit unit, Verification verification)
{
    private readonly Dictionary<Check, Outcome> _outcomes = verification.Outcomes.ToDictionary(outcome => outcome.Check);
    private readonly ILookup<Check?, Clause> _clausesOfCheck = verification.Constraints.Clauses.ToLookup(clause => clause.Obligation?.Check);
    private readonly Dictionary<Unknown, string?> _solutions = [];

    public TypePage Make()
    {
        var comparer = SymbolEqualityComparer.Default;
        List<Check> checks = [.. unit.Checks.Keys.Union(_outcomes.Keys).Where(check => check.Site is Location { IsInSource: true })];
        var clauses = verification.Constraints.Clauses.Where(clause => clause.Obligation is not { IsInverted: true }).ToLookup(OwnerOf, comparer);
        var unknowns = verification.Solver.Unknowns.ToLookup(OwnerOf, comparer);
        List<ISymbol> members = [.. checks.Select(OwnerOf).Concat(unknowns.Select(group => group.Key!)).Concat(verification.Skipped.Select(Shown)).Concat(unit.Faults.Count > 0 ? [unit.Type] : []).Distinct(comparer)
            .OrderBy(member => SiteOf(member).SourceTree!.FilePath, StringComparer.Ordinal).ThenBy(member => SiteOf(member).SourceSpan.Start)];
        var indexes = members.Select((member, i) => (member, i)).ToDictionary(pair => pair.member, pair => pair.i, comparer);

        var marks = checks.Select(check => new Mark((Location)check.Site, indexes[OwnerOf(check)], check.Id, StandingOf(check), MessageOf(check)))
            .Concat(unit.Faults.Where(fault => fault.Location.IsInSource).GroupBy(fault => (fault.Id, fault.Location)).Select(same => same.First())
                .Select(fault => new Mark(fault.Location, indexes[unit.Type], fault.Id, fault.Id == "REF091" ? Standing.Unproved : Standing.Failing, fault.Message)))
            .Concat(verification.Skipped.Select(Shown).Select(member => new Mark(SiteOf(member), indexes[member], "", Standing.Unproved, "This member could not be checked; the build's output says why.")));
        return new(unit.Type.ToDisplayString(), members.ConvertAll(member => PageOf(member, [.. clauses[member]], [.. unknowns[member]])), [.. marks]);
    }

    private static Location SiteOf(ISymbol member) => member.Locations.First(location => location.IsInSource);

    private MemberPage PageOf(ISymbol member, List<Clause> clauses, List<Unknown> own)
    {
        var inferred = own.Where(unknown => unknown.Kind != UnknownKind.Instance && SolutionOf(unknown) is not (null or "true")).Select(unknown => $"{Inference.Role(unknown)}: {SolutionOf(unknown)}");
        string name = Types.Same(member.ContainingType, unit.Type) || member is INamedTypeSymbol ? member.Title() : $"{member.ContainingType.Name}.{member.Title()}";
        return new(name, SiteOf(member), [.. inferred.Distinct()], ConstraintListing.Write(clauses, own.Select(unknown => (unknown, SolutionOf(unknown))), StandingOf));
    }

    /// <summary>Null for an unknown that is solved exactly, whose solution is just its clauses.</summary>
    private string? SolutionOf(Unknown unknown) => unknown.Candidates is null ? null
        : _solutions.TryGetValue(unknown, out string? known) ? known : _solutions[unknown] = Inference.Solution(verification.Solver, unknown);

    private ISymbol OwnerOf(Check check) => Shown(unit.Checks.TryGetValue(check, out var member) ? member : _clausesOfCheck[check].FirstOrDefault()?.Entry.Procedure.Origin);

    private ISymbol OwnerOf(Unknown unknown) => Shown(unknown.Site ?? unknown.Definitions.FirstOrDefault()?.Entry.Procedure.Origin);

    private ISymbol OwnerOf(Clause clause) => clause.Obligation?.Check is { } check ? OwnerOf(check) : Unknown.Of(clause.Head) is { } unknown ? OwnerOf(unknown) : Shown(clause.Entry.Procedure.Origin);

    /// <summary>The symbol under whose name something is listed: a lambda has none, and another type's member has its own page.</summary>
    private ISymbol Shown(object? origin) => origin switch
    {
        IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } lambda => Shown(lambda.ContainingSymbol),
        ISymbol symbol when unit.Owns(symbol) && symbol.Locations.Any(location => location.IsInSource) => symbol.OriginalDefinition,
        _ => unit.Type,
    };

    private Standing StandingOf(Check check) => !_outcomes.TryGetValue(check, out var outcome) ? Standing.Unproved
        : outcome.Counterexample is not null ? Standing.Failing
        : outcome.Verdict == Verdict.Proved && !(unit.Checks.TryGetValue(check, out var member) && verification.Skipped.Contains(member)) ? Standing.Proved : Standing.Unproved;

    /// <summary>Null where it is not known: of a failing check's clauses only one is blamed, and of the candidate metrics only one has to hold.</summary>
    private Standing? StandingOf(Clause clause) => clause.Obligation?.Check is not { } check || !_outcomes.TryGetValue(check, out var outcome) ? null
        : ReferenceEquals(outcome.Clause, clause) || (outcome.Verdict == Verdict.Proved && clause.Obligation.Alternative is null) ? StandingOf(check) : null;

    private string MessageOf(Check check)
    {
        string claims = string.Join(" ", _clausesOfCheck[check].Select(clause => clause.Obligation!.Claim).Distinct().Take(6));
        if (_outcomes.TryGetValue(check, out var outcome) && Messages.Of(unit, outcome) is { } diagnostic) return diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture);
        return claims.Length > 0 ? claims : StandingOf(check) == Standing.Proved ? "It is evident without the solver, or no run gets here." : "It was not checked.";
    }
}
