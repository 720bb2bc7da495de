using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

/// <summary>The refined type of a parameter, a result or a field, at one use.</summary>
internal sealed record Slot(ITypeSymbol? Type, IReadOnlyList<Refinement> Refinements)
{
    /// <summary>The type as it is declared, with the predicates of its type parameters.</summary>
    public (ITypeSymbol Formal, Flows Flows)? Generic { get; init; }

    /// <summary>Whether what is left out is inferred, not true.</summary>
    public bool IsInferred { get; init; }

    public bool IsFunction => Type.IsDelegate() && (Refinements.Any(refinement => !refinement.IsAboutValue && !Relations.Fixes(refinement.Annotation, Type)) || Generic is var (formal, flows) && formal.IsDelegate() && flows.Reach(formal));
}

/// <summary>Who answers for a value that has to fit a slot.</summary>
/// <param name="Site">Null in a function's contract, where it is the caller.</param>
/// <param name="Subject">The value, as the start of a sentence.</param>
internal sealed record Blame(string Id, Location? Site, string Subject)
{
    public IOperation? Source { get; init; }

    /// <summary>Whether the check is a built-in one, whose failure throws.</summary>
    public bool IsLibrary { get; init; }

    /// <summary>The call that the value is an argument of.</summary>
    public CallSite? Call { get; init; }

    /// <summary>What may happen between now and the calls of a function; null for anything.</summary>
    public Effects? Meanwhile { get; init; }
}

// Subtyping: proving that a value fits a refined type, and assuming that it does.
internal sealed partial class Lowerer
{
    private static Slot SlotOf(IEnumerable<Annotation> annotations, ITypeSymbol? type, Scope scope) =>
        new(type, [.. annotations.Select(annotation => new Refinement(annotation, annotation.Syntax, scope with { Annotation = annotation }))]);

    /// <summary>An argument keeps the type that it had before a conversion to an interface, which says more about its elements.</summary>
    private static ITypeSymbol? StaticTypeOf(IOperation? source, ITypeSymbol? declared) =>
        declared is { TypeKind: TypeKind.Interface } or { SpecialType: SpecialType.System_Array } && source?.WithoutConversions().Type is { } own && own.ContainerOf() != Container.None && (own.IsReferenceType || own.ContainerOf() == Container.Immutable)
            ? own.WithNullableAnnotation(declared.NullableAnnotation) : declared;

    /// <summary>Null if the predicate is malformed, which is reported where it is written.</summary>
    private List<(ExpressionSyntax Syntax, Term Holds)>? Bind(Refinement refinement)
    {
        try
        {
            var binder = new Binder(unit, refinement.Scope);
            var conjuncts = binder.BindConjuncts(refinement.Syntax);
            Assume(And(binder.Facts));
            return conjuncts;
        }
        catch (PredicateException)
        {
            return null;
        }
    }

    private Term? BindBound(Annotation bound, Scope scope)
    {
        try
        {
            return new Binder(unit, scope with { Annotation = bound }).BindUniversal(bound.Syntax);
        }
        catch (PredicateException)
        {
            return null;
        }
    }

    /// <summary>Proves that a value fits, and gives the value to pass on: a function that has been checked is passed as an opaque one.</summary>
    private Term? Prove(Slot slot, Value? value, Blame blame)
    {
        foreach (var refinement in slot.Refinements.Where(refinement => refinement.IsAboutValue))
        {
            var annotation = refinement.Annotation;
            var conjuncts = Bind(refinement with { Scope = refinement.Scope with { Subject = value ?? refinement.Scope.Subject } });
            if (conjuncts is null && annotation.Written is null && !blame.IsLibrary && blame.Site is not null)
                Fault("REF091", blame.Site, $"Gave up on {Quote(annotation.Text)}: it names something that cannot be seen from this assembly.");
            foreach (var (syntax, holds) in conjuncts ?? [])
            {
                string claim = (blame.IsLibrary ? Plainly(annotation, syntax, blame) : null) ?? $"{blame.Subject} must satisfy {Spell(annotation, syntax, blame.IsLibrary ? blame.Call : null)}.", id = annotation.Exception == "System.Collections.Generic.KeyNotFoundException" ? "REF006" : blame.Id;

                // Inference has to learn a predicate parameter from it, also where the check is not made.
                if (blame.IsLibrary && refinement.Scope.Predicates.Count > 0) Prove(holds, null);
                if (blame.IsLibrary) Require(holds, annotation.Exception, BuiltIn(id, blame.Site!, claim, annotation.Exception, annotation) is { } obligation ? obligation with { Cause = blame.Call?.Site } : null);
                else Prove(Implies(Succeeds(value), holds), Oblige(blame.Id, blame.Site, claim, annotation));
                if (blame is { IsLibrary: false, Site: { } site, Source: { } source } && holds.Has(Traits.Heap) && IsChangedWhileKept(source, blame.Call))
                    Fault(blame.Id, site, $"{claim} Cannot prove it: the sequence is read later, and {Quote(source)} is changed before then.");
            }
        }
        if (value is not { } given) return null;
        if (slot.IsFunction) return ProveFunction(slot, given, blame);
        foreach (var (relation, with) in RelationsOf(slot, given))
            Prove(relation.Fits, Oblige(blame.Id, blame.Site, with is null ? $"{blame.Subject} must accept every input." : $"{blame.Subject} must satisfy {Quote(with.Syntax!.ToString())} as its '{with.Annotation.Arguments[0]}'.", with?.Annotation));
        if (slot.Generic is var (formal, flows)) Prove(flows.Of(formal, given, Machine.Heap) ?? True, null);
        return given.Term;
    }

    /// <summary>Assumes that a value fits, and gives the value to use: a function is wrapped in its contract.</summary>
    private Term Know(Slot slot, Value value, bool isCondition = false, bool isLater = false)
    {
        foreach (var refinement in slot.Refinements.Where(refinement => refinement.IsAboutValue))
        {
            var (facts, holds) = unit.Meaning(refinement.Scope with { Subject = value }, refinement.Syntax);
            Assume(facts);
            Assume(Implies(Succeeds(value), isLater ? And(holds.Conjuncts().Where(conjunct => IsTimeless(conjunct) && (!Succeeds(value).IsTrue || conjunct.Op == Op.Forall))) : holds), isCondition);
        }
        if (slot.IsFunction) return WrapInContract(slot, value, isCondition);
        foreach (var (relation, _) in RelationsOf(slot, value)) Know(relation, isCondition);
        if (slot.Generic is var (formal, flows)) Assume(flows.Of(formal, value, Machine.Heap) ?? True);
        return value.Term;
    }

    private void Know(Relation relation, bool isCondition)
    {
        if (relation.Variance == Variance.Promised) Assume(relation.Fits, isCondition);
        else Emit(new Relate(relation.Name, relation.Value, relation.Formals, relation.Meaning));
    }

    private void AssumeCondition(Scope scope, ExpressionSyntax? predicate)
    {
        var (facts, holds) = unit.Meaning(scope, predicate);
        Assume(facts);
        Assume(holds, isCondition: true);
    }

    private static Term Succeeds(Value? value) => Builtins.Result.Equals(value?.Term.Symbol) ? Apply(Builtins.Succeeds, value!.Value.Term[0]) : True;

    /// <summary>What a task or an iterator promises holds when it gets there, so only what cannot change is known now.</summary>
    private static bool IsTimeless(Term fact) => !fact.Subterms().Any(part => part.Tag is Region { IsReadOnly: false } || (part.Is(SymbolKind.Defined) && part.Has(Traits.Heap)));

    /// <summary>The predicates that a slot fixes. One that is a precondition and is left out accepts everything.</summary>
    private IEnumerable<(Relation Relation, Refinement? With)> RelationsOf(Slot slot, Value value)
    {
        if (slot.Type is null || _world.Contracts.PredicatesOf(slot.Type).Count == 0) yield break;
        value = value with { Type = slot.Type };
        foreach (var pair in Relations.Of(unit, value).OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            var written = slot.Refinements.Where(refinement => refinement.Annotation.Kind == "With" && refinement.Annotation.Arguments[0] as string == pair.Key).Select(with => (Relation: Relations.Find(unit, with, value)!, With: with)).Where(found => found.Relation is not null).ToList();
            var variance = Relations.VarianceOf(_world, slot.Type, pair.Key);
            if (variance == Variance.Promised)
                foreach (var found in written) yield return found;
            else if (written.Count > 0 || (!slot.IsInferred && variance == Variance.Demanded))
                yield return (new(unit.NameOf(pair.Key), value.Term, Relations.FormalsFor(pair.Value.Types.Count), And(written.Select(found => found.Relation.Meaning)), variance), written.FirstOrDefault().With);
        }
    }

    /// <summary>The preconditions, the parameters' types and the result's type of a function that is applied to some arguments.</summary>
    private static (Slot Requires, Slot[] Parameters, Slot Result) Applied(Slot function, IReadOnlyList<Value> arguments)
    {
        var invoke = ((INamedTypeSymbol)function.Type!).DelegateInvokeMethod!;
        var applied = function.Refinements.Where(refinement => refinement.Syntax is LambdaExpressionSyntax { ExpressionBody: not null } lambda && Binder.ParametersOf(lambda).Count == arguments.Count).Select(refinement => refinement with
        {
            Syntax = ((LambdaExpressionSyntax)refinement.Syntax!).ExpressionBody,
            Scope = Binder.ParametersOf((LambdaExpressionSyntax)refinement.Syntax).Select((parameter, i) => (parameter, i))
                .Aggregate(refinement.Scope with { Heap = Machine.Heap, Subject = null, Annotation = refinement.Annotation with { Subject = null } }, (scope, pair) => scope.With(pair.parameter.Identifier.ValueText, arguments[pair.i])),
        }).ToLookup(refinement => refinement is { Annotation.Kind: "Requires", IsAboutValue: true });
        var formal = (function.Generic?.Formal as INamedTypeSymbol)?.DelegateInvokeMethod;
        return (
            new(null, [.. applied[true]]),
            [.. invoke.Parameters.Select(parameter => new Slot(parameter.Type, []) { Generic = formal is null ? null : (formal.Parameters[parameter.Ordinal].Type, function.Generic!.Value.Flows) })],
            new(invoke.ReturnsVoid ? null : invoke.ReturnType, [.. applied[false]]) { Generic = formal is null ? null : (formal.ReturnType, function.Generic!.Value.Flows) });
    }

    /// <summary>What the annotations of a slot speak of: for a task, its result.</summary>
    private static (Slot Slot, Value Value) Awaited(Slot slot, Term value) => slot.Type.IsTask() && slot.Type.Argument() is var result && slot.Refinements.Count > 0
        ? (slot with { Type = result, Generic = slot.Generic is var (formal, flows) && formal.IsTask() && result is not null ? (formal.Argument()!, flows) : null }, new(Apply(Builtins.Result, value), result))
        : (slot, new(value, slot.Type));
}
