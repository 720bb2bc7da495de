using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

// What a method proves when it returns or yields.
internal sealed partial class Lowerer
{
    /// <summary>Leaves the method normally, from outside all of its <c>finally</c> blocks.</summary>
    private void Leave(Value? result, Location site, IOperation? source = null)
    {
        var handler = Handler;
        Handler = _outermostHandler;
        FlowInto(NewBlock());
        bool isConstructor = Method.MethodKind == MethodKind.Constructor;
        if (isConstructor) result = new(Snapshot(ThisVariable), OwnType);
        var returned = result?.Term ?? 0;
        if (purpose != Purpose.Definition)
        {
            if (isConstructor) EndConstruction(site);
            else if (ProvesInvariantOnExit) ProveInvariant(source?.Parent is IReturnOperation { Syntax: StatementSyntax } statement ? At(statement) : site, "on return");
            returned = ProvePostconditions(result, site, source) ?? returned;
        }
        if (purpose == Purpose.Entry && result is not null && Method.RefKind == RefKind.None) Publish(new(returned, result.Value.Type));
        if (purpose == Purpose.Entry && result is { Type: INamedTypeSymbol { DelegateInvokeMethod: { } signature } } && !Own.HasPostconditions && !Method.IsAsync && !_world.Contracts.Of(signature).Annotations.Any())
            WhenRun(() => Aside(() => Invoke(returned, AnyArguments((source?.WithoutDelegateCreation() as IAnonymousFunctionOperation)?.Symbol ?? signature, isChosen: true), signature, new("REF001", site)), AsideKind.Real));
        if (Method.MethodKind == MethodKind.AnonymousFunction) Emit(new Assign(Machine.LastReturn, site.SourceSpan.Start));
        if (_later is not null && !IsIterator) Prove(Apply(Builtins.Holds, _later, returned), null);
        End(_isAside ? new Stop() : new Return(returned));
        Handler = handler;
        Current = NewBlock();
    }

    private Scope ExitScope() => _entry with
    {
        This = HasThis ? ThisValue() : null,
        Heap = Machine.Heap,
        Old = _entry,
        Arguments = [.. Method.Parameters.Select((parameter, i) => parameter.RefKind is RefKind.Ref or RefKind.Out ? new(Known(Select(Types.Pointer(parameter.Type), Machine.Heap, Incoming(parameter)), parameter.Type), parameter.Type) : _entry.Arguments[i])],
    };

    private Term? ProvePostconditions(Value? result, Location site, IOperation? source)
    {
        var contract = Own;
        if (contract.IsSpecified) return null;
        var scope = ExitScope();
        foreach (var parameter in Method.Parameters.Where(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out))
            Prove(SlotOf(contract.Parameters[parameter.Ordinal], parameter.Type, _entry with { Heap = Machine.Heap }), scope.Arguments[parameter.Ordinal], new("REF002", site, $"'{parameter.Name}'"));
        if (IsIterator)
        {
            ProveYielded(null, site);
            return null;
        }
        var subject = result is { } value && Method.RefKind != RefKind.None ? new Value(Known(Select(Types.Pointer(value.Type), Machine.Heap, value.Term), value.Type), value.Type)
            : result is { } task && Method.ReturnType.IsTask() && !Method.IsAsync ? new Value(Apply(Builtins.Result, task.Term), ResultTypeOf(Method))
            : result is { } plain ? plain with { Type = StaticTypeOf(source, ResultTypeOf(Method) ?? plain.Type) } : (Value?)null;
        if (subject is { } outcome && !Succeeds(outcome).IsTrue) Assume(unit.FactsOf(outcome, Machine.Heap));
        var proved = subject is null ? null : Prove(SlotOf(contract.Result, ResultTypeOf(Method), scope with { Old = _entry }) with { IsInferred = purpose == Purpose.Callee }, subject, new("REF002", site, "The result") { Source = source });
        Prove(SlotOf(contract.Ensures, null, scope), subject, new("REF002", site, $"On return, '{member.Title()}'"));
        return result?.Term.Equals(subject?.Term) == true ? proved : null;
    }

    /// <summary>An iterator proves <c>v.All(…)</c> of each element, and the rest of its contract of any sequence.</summary>
    private void ProveYielded(Value? element, Location site)
    {
        var clauses = SlotOf([.. Own.Result, .. Own.Ensures], null, ExitScope()).Refinements;
        if (clauses.Count == 0) return;
        var sequence = new Value(Any(null, "the sequence"), Method.ReturnType);
        var variable = Collections.NewBound(0);
        if (element is { } yielded) Assume(Forall([variable], Implies(Apply(Builtins.Yields, sequence.Term, variable), Eq(variable, AsInt(yielded.Term)))));
        var chosen = clauses.SelectMany(clause => Conjuncts.Of(clause.Syntax).Select(conjunct => clause with { Syntax = conjunct }))
            .Where(clause => clause.Syntax is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "v" }, Name.Identifier.Text: "All" } } == (element is not null));
        foreach (var clause in chosen)
            Aside(() => Prove(new Slot(null, [clause]), sequence, new("REF002", site, element is null ? "The result" : "The sequence with this element")));
        if (element is { } real)
        {
            // The interpreter cannot look inside a sequence, but it can test the element.
            WhenRun(() => Prove(new Slot(null, [.. chosen]), new Value(NewArray(real.Type, [real.Term]), _world.Compilation.CreateArrayTypeSymbol(real.Type ?? _world.Compilation.ObjectType)), new("REF002", site, "The sequence with this element")));
        }
    }
}
