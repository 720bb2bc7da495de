using Refine.Analyzer.Lowering;
using Refine.Core.Evaluation;
using Refine.Core.Horn;
using Refine.Core.Smt;
using Refine.Core.Typing;

namespace Refine.Analyzer.Reporting;

/// <summary>What became of one check.</summary>
/// <param name="Clause">The clause that was not proved.</param>
internal sealed record Outcome(Check Check, Verdict Verdict, Clause? Clause = null, Counterexample? Counterexample = null)
{
    /// <summary>The simplest special case of the clause that fails.</summary>
    public Clause? Narrowed { get; init; }
}

/// <summary>Checks one top-level type: lowers it, types its entries, solves the constraints and looks for failing runs.</summary>
/// <param name="effort">The factor on the solver's budget. The search takes that of the world.</param>
/// <param name="report">Gets the diagnostics that are not outcomes of checks.</param>
internal sealed class Verification(World world, INamedTypeSymbol type, double effort, Action<Diagnostic> report) : IDisposable
{
    private const int MostEntriesSearched = 4, LargestMinedInSurvey = 400, ProverWorkInSurvey = 25_000;

    private readonly ISolver _rented = SolverPool.Rent(world.Settings.Solver);
    private readonly Checker _checker = new(World.Cancellation);
    private readonly Dictionary<Entry, Search> _searches = [];
    private readonly HashSet<Procedure> _entered = [];
    private bool? _isSurvey;

    public Unit Unit { get; } = new(world, type);

    public Conversation Conversation => field ??= new(_rented, new(effort, IsSurvey), World.Cancellation) { Log = world.Settings.LogFolder is null ? null : new(), SolverName = world.Settings.Solver.ToString() };

    public Constraints Constraints => _checker.Constraints;

    public Solver Solver { get; private set; } = null!;

    public List<Outcome> Outcomes { get; } = [];

    /// <summary>The members that could not be checked.</summary>
    public HashSet<ISymbol> Skipped { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>Whether the type is checked only because the whole project is. It then gets less time for each check.</summary>
    private bool IsSurvey => _isSurvey ??= world.Settings.Mode == Mode.All && !World.AndNested(Unit.Type).SelectMany(type => type.GetMembers()).Any(world.Scopes.IsChosen);

    public void Run()
    {
        try
        {
            Constrain();
            Solver = IsSurvey ? new(Constraints, Conversation, World.Cancellation) { LargestMined = Scaled(LargestMinedInSurvey), MostProverWork = Scaled(ProverWorkInSurvey) } : new(Constraints, Conversation, World.Cancellation);
            Decide();
        }
        finally
        {
            foreach (var (id, site, message, cause) in Unit.Faults.GroupBy(fault => (fault.Id, fault.Location)).Select(same => same.First()))
                report(Rules.Create(id, site, message, null, cause?.Suggestion is { } name ? ImmutableDictionary<string, string?>.Empty.Add("Name", cause.Node?.ToString()).Add("Suggestion", name) : null));
        }

        int Scaled(int limit) => (int)Math.Min(int.MaxValue / 2, limit * effort);
    }

    public void Dispose() => _rented.Dispose();

    private void Constrain()
    {
        var (annotations, structure) = (new AnnotationChecks(Unit), new StructureChecks(Unit));
        List<INamedTypeSymbol> types = [.. World.AndNested(Unit.Type)];
        foreach (var type in types)
        {
            Guard(type, () => annotations.Check(type));
            Guard(type, () => structure.Check(type));
        }
        foreach (var function in world.CodeIn(Unit.Type).SelectMany(pair => pair.Code.Descendants()).Select(code => (code as ILocalFunctionOperation)?.Symbol ?? (code as IAnonymousFunctionOperation)?.Symbol).OfType<IMethodSymbol>().Where(function => !function.IsImplicitlyDeclared))
        {
            Guard(function, () => annotations.Check(function));
            Guard(function, () => structure.Check(function));
        }
        foreach (var probe in annotations.Contradictions) Enter(probe, Unit.Type);
        EnterAll(types.FindAll(type => SpecLibrary.TargetOf(type) is null));

        // With a member missing, what was inferred about the state might leave out one of its stores.
        if (Skipped.Count > 0) Unit.DistrustInferredState();
    }

    private void EnterAll(List<INamedTypeSymbol> types)
    {
        var methods = types.SelectMany(type => type.GetMembers()).OfType<IMethodSymbol>().Where(HasCode).ToList();
        foreach (var type in types.Where(type => type.TypeKind != TypeKind.Enum && (!type.StaticConstructors.IsEmpty || world.Layouts.StateOf(type, true).Any()))) Enter(Unit.InitializerOf(type), type);
        foreach (var type in types.Where(type => type.TypeKind == TypeKind.Struct)) Enter(Unit.Define(type.Name, () => new Lowerer(Unit, type, Purpose.Definition, new([])).LowerZeroValue(type)), type);
        foreach (var method in methods.Where(method => !Unit.IsInferred(method))) Enter(Unit.ProcedureOf(method, Purpose.Entry), method);

        // A helper that no caller leads to, or that some call did not follow, can get anything. Callers come before their callees.
        var callersFirst = Graphs.Components<IMethodSymbol>(methods.Where(Unit.IsInferred).Select(CallGraph.Definition), method => world.Calls.CalleesOf(method).Where(callee => Unit.Owns(callee)), SymbolEqualityComparer.Default)
            .AsEnumerable().Reverse().SelectMany(component => component).Where(method => !method.IsLocal() && Unit.IsInferred(method)).ToList();
        while (callersFirst.Find(method => Unit.ProcedureOf(method, Purpose.Callee) is var callee && (!_checker.Followed.Contains(callee) || _checker.Abandoned.Contains(callee) || Skipped.Count > 0) && !_entered.Contains(Unit.ProcedureOf(method, Purpose.Entry))) is { } open)
            Enter(Unit.ProcedureOf(open, Purpose.Entry), open);
    }

    private bool HasCode(IMethodSymbol method) => !world.Contracts.Of(method).IsSpecified && method.MethodKind switch
    {
        MethodKind.StaticConstructor => false,
        MethodKind.Constructor => method.ContainingType.TypeKind is TypeKind.Class or TypeKind.Struct && !method.IsExtern && !(method.IsImplicitlyDeclared && (method.ContainingType.IsValueType || method.Parameters.Length > 0))
            && !(world.Layouts.Of(method.ContainingType) is { IsPositional: true } && (method.IsImplicitlyDeclared || world.SyntaxOf(method) is Microsoft.CodeAnalysis.CSharp.Syntax.TypeDeclarationSyntax)),
        _ => world.BodyOf(method) is not null || (method is { AssociatedSymbol: IPropertySymbol property, IsAbstract: false } && Layouts.HasBackingField(property) && world.Layouts.Of(method.ContainingType) is not { IsPositional: true }
            && ((method.MethodKind == MethodKind.PropertySet && method.DeclaredAccessibility != Accessibility.Private) || world.Contracts.Of(method).Ensures.Count > 0)),
    };

    private void Enter(Procedure entry, ISymbol member)
    {
        if (_entered.Add(entry)) Guard(member, () => _checker.CheckEntry(entry));
    }

    private void Guard(ISymbol member, Action check)
    {
        World.Cancellation.ThrowIfCancellationRequested();
        try
        {
            check();
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or SolverUnavailableException))
        {
            Skipped.Add(member);
            if (failure is TooLargeException or InsufficientExecutionStackException)
                report(Rules.Create("REF091", member.Locations[0], $"Gave up on '{member.Title()}': it is too large to check. Splitting it may help."));
            else if (!HasCompileErrors())
                report(Rules.Create("REF092", member.Locations[0], $"Refine failed inside while it checked '{member.Title()}', which is therefore not checked: {failure.GetType().Name}: {failure.Message} {string.Join(" ", failure.StackTrace?.Split('\n').Take(4).Select(line => line.Trim()) ?? [])}"));
        }
    }

    /// <summary>The build fails anyway then, and half-typed code need not make sense.</summary>
    private bool HasCompileErrors() => world.Compilation.GetDeclarationDiagnostics(World.Cancellation).Concat(world.Compilation.GetParseDiagnostics(World.Cancellation))
        .Concat(Unit.Type.DeclaringSyntaxReferences.SelectMany(part => world.ModelOf(part.SyntaxTree).GetDiagnostics(null, World.Cancellation))).Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);

    private void Decide()
    {
        var asked = Constraints.Clauses.Where(clause => clause.Obligation is { Check: not null }).ToList();
        foreach (var probe in asked.Where(clause => clause.Obligation!.IsInverted).GroupBy(clause => clause.Entry))
        {
            if (Solver.Decide(probe.Last()) == Verdict.Proved && probe.First(clause => Solver.Decide(clause) == Verdict.Proved).Obligation is { Check.Site: Location site } first)
                Unit.Faults.Add(("REF012", site, first.Claim, null));
        }

        // Of the metrics that might show termination, the one that fails least is taken.
        var chosen = asked.Where(clause => clause.Obligation!.Alternative is not null).GroupBy(clause => clause.Obligation!.Alternative!.Value.Group)
            .SelectMany(group => BestOf([.. group.GroupBy(clause => clause.Obligation!.Alternative!.Value.Index)]));
        var byCheck = asked.Where(clause => clause.Obligation is { IsInverted: false, Alternative: null }).Concat(chosen).ToLookup(clause => clause.Obligation!.Check!);
        foreach (var ofMember in Unit.Checks.Keys.Union(byCheck.Select(group => group.Key)).ToLookup(check => Unit.Checks.TryGetValue(check, out var member) ? member : Unit.Type, SymbolEqualityComparer.Default))
        {
            Conversation.ChangeTopic();
            foreach (var check in ofMember) Guard(ofMember.Key!, () => Outcomes.Add(Decide(check, [.. byCheck[check]])));
        }
    }

    private List<Clause> BestOf(List<IGrouping<int, Clause>> metrics)
    {
        List<Clause>? best = null;
        foreach (var metric in metrics.OrderBy(metric => metric.All(clause => clause.Head.IsFalse)))
        {
            var failing = metric.Where(clause => Solver.Decide(clause) != Verdict.Proved).Take(best?.Count ?? int.MaxValue).ToList();
            if (best is null || failing.Count < best.Count) best = failing;
            if (best.Count == 0) break;
        }
        return best ?? [];
    }

    private Outcome Decide(Check check, List<Clause> clauses)
    {
        Outcome? worst = null;
        var searched = new HashSet<Entry>();
        foreach (var clause in clauses)
        {
            if (worst is not null && (searched.Count >= MostEntriesSearched || (searched.Contains(clause.Entry) && clauses.Count > 8))) continue;
            var verdict = Solver.Decide(clause, isWritten: !IsSurvey || !Rules.IsBuiltIn(check.Id));
            if (verdict == Verdict.Proved) continue;
            if (check.Id != "REF011" && Confirm(check, clause, verdict) is { } confirmed) return confirmed;
            if (worst is null && Solver.IsUnreachable(clause)) continue;
            if (worst is not { Verdict: Verdict.Refuted }) worst = new(check, verdict, clause) { Narrowed = Solver.Narrowed(clause) };
            searched.Add(clause.Entry);
        }
        return worst ?? new(check, Verdict.Proved);
    }

    private Outcome? Confirm(Check check, Clause clause, Verdict verdict)
    {
        if (!_searches.TryGetValue(clause.Entry, out var known))
        {
            // A helper that has callers gets only what they give it, so a run from anywhere else shows nothing.
            if (clause.Entry.Procedure.Origin is IMethodSymbol helper && Unit.HasCallers(helper)) return null;
            _searches[clause.Entry] = known = new(clause.Entry, clause.Entry.Procedure.Origin is IMethodSymbol method ? Unit.Shapes.Of(method) : [], Unit.InitializerOf, world.Settings.Effort * (IsSurvey && !world.Settings.ConfirmedOnly ? 0.3 : 1), World.Cancellation);
        }
        return known.Find(check, () => verdict == Verdict.Refuted ? Solver.ModelAgainst(clause) : [], clause.Path.Since(Core.Horn.Path.Empty).Select(step => step.Fact).Append(clause.Head)) is { } found ? new(check, Verdict.Refuted, clause, found) : null;
    }
}
