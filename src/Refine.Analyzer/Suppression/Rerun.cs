using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Refine.Analyzer.Lowering;
using Refine.Analyzer.Reporting;
using Refine.Core.Horn;

namespace Refine.Analyzer.Suppression;

/// <summary>Checks one top-level type on request, for the suppressor and the code fixes. An answer is null if the checker could not run.</summary>
internal sealed class Rerun(Compilation compilation, AnalyzerOptions options, CancellationToken cancellation)
{
    private readonly Settings _settings = Settings.Read(options.AnalyzerConfigOptionsProvider.GlobalOptions);

    /// <summary>No effort goes into the search for failing inputs: only what is proved matters here. The solver keeps the user's budget.</summary>
    public World World => field ??= new(compilation, _settings with { Effort = 0, ConfirmedOnly = false, LogFolder = null });

    /// <summary>A diagnostic for all that is not proved, whether or not a pragma or an attribute silences it.</summary>
    public List<Diagnostic>? Diagnostics(INamedTypeSymbol type)
    {
        List<Diagnostic> gaps = [];
        return Inspect<List<Diagnostic>>(type, (unit, verification) => [.. gaps, .. verification.Outcomes.Select(outcome => Messages.Of(unit, outcome)).OfType<Diagnostic>()], gaps.Add);
    }

    /// <summary>What was inferred about a method's result, as a predicate over <c>v</c> and the parameters.</summary>
    public string? InferredResult(IMethodSymbol method) => Inspect(Scopes.Around(method).OfType<INamedTypeSymbol>().Last(), (unit, verification) => Inferences.OfResult(unit, verification, method));

    /// <summary>The checks that were proved. There are none if a member was skipped or an annotation is malformed, since a proof might then rest on nothing.</summary>
    public List<Check>? Proved(INamedTypeSymbol type) => Inspect<List<Check>>(type, (unit, verification) => verification.Skipped.Count > 0 || unit.Faults.Count > 0
        ? [] : [.. verification.Outcomes.Where(outcome => outcome.Verdict == Verdict.Proved).Select(outcome => outcome.Check)]);

    /// <summary>Whether the checks that start in a span hold only because no run gets there.</summary>
    public bool IsDead(INamedTypeSymbol type, string id, SyntaxTree tree, TextSpan starts) => Inspect<List<bool>>(type, (_, verification) =>
        [.. verification.Constraints.Clauses
            .Where(clause => clause.Obligation?.Check is { Site: Location site } check && check.Id == id && site.SourceTree == tree && starts.IntersectsWith(site.SourceSpan.Start))
            .Select(clause => verification.Solver.Decide(clause with { Head = False }) == Verdict.Proved)]) is not { } dead || (dead.Count > 0 && !dead.Contains(false));

    private T? Inspect<T>(INamedTypeSymbol type, Func<Unit, Verification, T?> read, Action<Diagnostic>? report = null) where T : class
    {
        try
        {
            return World.Settings.Mode == Mode.Off ? null : LargeStack.Run(() =>
            {
                using var verification = new Verification(World, type, _settings.Effort, report ?? (_ => { }));
                verification.Run();
                return read(verification.Unit, verification);
            }, cancellation);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            // The analyzer's own run reports it.
            return null;
        }
    }
}
