using Refine.Core.Horn;
using Refine.Core.Smt;

namespace Refine.Analyzer.Reporting;

/// <summary>Checks a top-level type and says what came of it.</summary>
internal static class TypeReport
{
    /// <summary>False if another try might give other diagnostics, because something failed on the way.</summary>
    public static bool Make(World world, INamedTypeSymbol type, Action<Diagnostic> report, Log? log)
    {
        log?.Begin(type);
        SolverPool.Warm(world.Settings.Solver);
        using var verification = new Verification(world, type, world.Settings.Effort, report);
        verification.Run();
        var unit = verification.Unit;
        foreach (var same in verification.Outcomes.GroupBy(outcome => (outcome.Check.Id, outcome.Clause?.Obligation?.Cause ?? outcome.Check)))
            if (same.OrderBy(outcome => outcome.Counterexample is null).Select(outcome => Messages.Of(unit, outcome)).FirstOrDefault(found => found is not null) is { } diagnostic) report(diagnostic);
        Summarise(verification, report);
        log?.Write(verification, report);
        return verification.Skipped.Count == 0 && !verification.Conversation.HasLostAnswer;
    }

    private static void Summarise(Verification verification, Action<Diagnostic> report)
    {
        var (unit, world, type) = (verification.Unit, verification.Unit.World, verification.Unit.Type);
        var outcomes = verification.Outcomes.Where(outcome => unit.Checks.ContainsKey(outcome.Check)).ToLookup(outcome => unit.Checks[outcome.Check], SymbolEqualityComparer.Default);
        var verified = World.AndNested(type).SelectMany(nested => nested.GetMembers()).OfType<IMethodSymbol>().Where(method => world.BodyOf(method) is not null && world.Scopes.IsVerified(method));
        foreach (var symbol in outcomes.Select(group => group.Key!).Union(verified, SymbolEqualityComparer.Default).ToList())
        {
            if (symbol.Locations.FirstOrDefault() is not { } site || !unit.IsEnabled("REF100", site.SourceTree)) continue;
            int proved = verification.Skipped.Contains(symbol) ? 0 : outcomes[symbol].Count(outcome => outcome.Verdict == Verdict.Proved);
            string? inferred = symbol is IMethodSymbol method ? Inferences.OfResult(unit, verification, method) : null;
            string text = string.Concat(Inferences.OfLoops(verification, symbol).Select(loop => $" Inferred in a loop: {loop}.").Prepend(inferred is null ? "" : $" Inferred result: {inferred}."));
            if (outcomes.Contains(symbol) || inferred is not null) report(Rules.Create("REF100", site, FormattableString.Invariant($"{proved} of {outcomes[symbol].Count()} checks proved.{text}"), null, inferred is null ? null : ImmutableDictionary<string, string?>.Empty.Add("Inferred", inferred)));
        }
    }
}
