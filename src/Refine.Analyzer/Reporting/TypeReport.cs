using System.Text;
using Refine.Analyzer.Lowering;
using Refine.Core.Horn;
using Refine.Core.Smt;

namespace Refine.Analyzer.Reporting;

/// <summary>Checks a top-level type and says what came of it.</summary>
internal static class TypeReport
{
    public static void Make(World world, INamedTypeSymbol type, Action<Diagnostic> report, Log? log = null)
    {
        log?.Begin(type);
        var enabled = new Dictionary<(string, SyntaxTree?), bool>();
        var unit = new Unit(world, type, (id, tree) => enabled.TryGetValue((id, tree), out bool known) ? known : enabled[(id, tree)] = Rules.IsEnabled(world.Compilation, id, tree, World.Cancellation));
        using var solver = SolverPool.Rent(world.Settings.Solver);
        var conversation = new Conversation(solver, world.Settings.Effort, World.Cancellation) { Log = world.Settings.LogFolder is null ? null : new StringBuilder(), SolverName = world.Settings.Solver.ToString() };
        var verification = new Verification(unit, conversation, report);
        try
        {
            verification.Run();
        }
        finally
        {
            foreach (var (id, site, message, cause) in unit.Faults.GroupBy(fault => (fault.Id, fault.Location)).Select(same => same.First()))
                report(Rules.Create(id, site, message, null, cause?.Suggestion is { } name ? ImmutableDictionary<string, string?>.Empty.Add("Name", cause.Node?.ToString()).Add("Suggestion", name) : null));
        }
        foreach (var same in verification.Outcomes.GroupBy(outcome => (outcome.Check.Id, outcome.Clause?.Obligation?.Cause ?? outcome.Check)))
            if (same.OrderBy(outcome => outcome.Counterexample is null).Select(outcome => Messages.Of(unit, outcome)).FirstOrDefault(found => found is not null) is { } diagnostic) report(diagnostic);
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
        log?.Write(unit, verification, conversation.Log!, report);
    }
}
