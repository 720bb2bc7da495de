using Microsoft.CodeAnalysis.CSharp.Syntax;
using Refine.Core.Typing;

namespace Refine.Analyzer.Lowering;

// Calls that the compiler may drop, proof statements among them, and termination.
internal sealed partial class Lowerer
{
    private const int MostMetricParameters = 4;

    private readonly HashSet<IOperation> _loopProofs = [];

    private Term LowerErasedCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.IsProof())
        {
            LowerProof(call);
        }
        else if (method.Name == "Assert" && method.ContainingType.FullName() is "System.Diagnostics.Debug" or "System.Diagnostics.Trace" && call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value is { } condition)
        {
            if (BuiltIn("REF007", At(call), $"The assertion {Quote(condition)} must hold.") is not { } obligation) return 0;
            foreach (var present in condition.DescendantsAndSelf().Where(IsTestedForNull)) Assume(!IsNull(Lower(present)), isCondition: true);
            if (HasNoEffect(condition)) Prove(Lower(condition), obligation);
            else If(Abstract(Sort.Bool, AnyTruth, () => True), () => Prove(Lower(condition), obligation));
        }
        else if (!method.ContainingType.Is("Contract", "System.Diagnostics.Contracts") && call.IsCompiledIn())
        {
            // Some builds make the call and some do not, so both are checked.
            If(AnyTruth(), () => Call(new(method, call.Instance is null ? null : ReceiverOf(call.Instance, method), ArgumentsOf(call.Arguments, method, At(call)), At(call)) { Operation = call, IsVirtual = call.IsVirtual }));
        }
        return 0;
    }

    /// <summary>Null is left to the compiler, which takes a parameter to be there unless its type says otherwise.</summary>
    private static bool IsTestedForNull(IOperation value) => value is IParameterReferenceOperation { Parameter.Type: { IsReferenceType: true, NullableAnnotation: not NullableAnnotation.Annotated } }
        && (value.Parent is IConversionOperation ? value.Parent.Parent : value.Parent) is var test
        && (test is IIsPatternOperation { Pattern: INegatedPatternOperation { Pattern: IConstantPatternOperation constant } } ? IsNullLiteral(constant.Value)
            : test is IBinaryOperation { OperatorKind: BinaryOperatorKind.NotEquals } comparison && IsNullLiteral(comparison.RightOperand));

    private bool HasNoEffect(IOperation code) => !code.Within().Any(part => part.IsWritten() || part.IsAddressed()) && _world.Effects.Of(code).WritesNothing;

    /// <summary>The variable that a name means at a place in the code.</summary>
    private Value? CodeName(string name, Location site)
    {
        var found = site.SourceTree is null ? null : _world.ModelOf(site.SourceTree).LookupSymbols(site.SourceSpan.Start, name: name).FirstOrDefault(symbol => symbol is ILocalSymbol or IParameterSymbol);
        if (found is ILocalSymbol { HasConstantValue: true } constant) return new(Types.Constant(constant.ConstantValue)!, constant.Type);
        if (found is null || !IsVariable(found)) return null;
        var symbol = VariableOf(found = found.OriginalDefinition);
        return new(Storage.IsReference(found) ? Select(Types.Pointer(found.TypeOf()), Machine.Heap, symbol) : storage.IsCell(found) ? Select(EffectAnalysis.CellOf(found), Machine.Heap, symbol) : symbol, found.TypeOf());
    }

    private Binder BinderAt(IOperation statement) => new(unit, new(member)
    {
        This = HasThis ? new(IsThisAPointer ? Select(Types.Pointer(ThisType), Machine.Heap, ThisVariable) : ThisVariable, ThisType) : null,
        Predicates = _entry.Predicates,
        Site = At(statement),
        Code = name => CodeName(name, At(statement)),
    });

    private static ExpressionSyntax? PredicateOf(IOperation argument) => argument.ConstantValue.Value is string text ? new Annotation("Refine", [text]).Syntax
        : argument.WithoutDelegateCreation().Syntax is LambdaExpressionSyntax lambda ? lambda.ExpressionBody ?? ((lambda.Block?.Statements.Count == 1 ? lambda.Block.Statements[0] : null) as ExpressionStatementSyntax)?.Expression ?? lambda
        : argument.WithoutConversions().Syntax as ExpressionSyntax;

    private T? Binding<T>(IOperation argument, Func<Binder, ExpressionSyntax?, T> bind)
    {
        try
        {
            var binder = BinderAt(argument);
            var result = bind(binder, PredicateOf(argument));
            Assume(And(binder.Facts));
            return result;
        }
        catch (PredicateException failure)
        {
            Fault("REF010", failure.Node is { } node && node.SyntaxTree == argument.Syntax.SyntaxTree ? node.GetLocation() : Places.InString(argument.Syntax, failure.Node), failure.Message, failure);
            return default;
        }
    }

    private List<(ExpressionSyntax Syntax, Term Holds)> BindStatement(IInvocationOperation call) =>
        Binding(call.Arguments.First(argument => argument.Parameter?.Ordinal == 0).Value, (binder, predicate) => binder.BindConjuncts(predicate)) ?? [];

    private void ProveStatement(IInvocationOperation call, string? when)
    {
        foreach (var (syntax, holds) in BindStatement(call))
            Prove(holds, Oblige("REF013", At(call), when is null ? $"The assertion {Quote(syntax.ToString())} must hold." : $"The loop invariant {Quote(syntax.ToString())} must hold {when}."));
    }

    private void LowerProof(IInvocationOperation call)
    {
        if (_loopProofs.Contains(call) || (purpose == Purpose.Definition && call.TargetMethod.Name != "Assume")) return;
        switch (call.TargetMethod.Name)
        {
            case "Assert":
                ProveStatement(call, null);
                break;
            case "Assume":
                Assume(And(BindStatement(call).Select(conjunct => conjunct.Holds)), isCondition: true);
                break;
            case "Apply" when Binding(call.Arguments[0].Value, (binder, syntax) => ((IMethodSymbol, IReadOnlyList<Value>, Term)?)binder.BindLemma(syntax)) is var (lemma, arguments, isDefined):
                Prove(isDefined, Oblige("REF001", At(call), $"The arguments of '{lemma.Name}' must be defined and within the range of their types."));
                Call(new(lemma, null, [.. arguments.Select(argument => new Argument(argument with { Term = Snapshot(argument.Term) }, At(call)))], At(call)));
                break;
            case "Invariant" or "Decreases":
                Fault("REF010", At(call), $"Proof.{call.TargetMethod.Name} must come first in the body of a loop.");
                break;
        }
    }

    private Term MetricOf(Value value) => value.Type.IsInteger() ? value.Term : _world.Layouts.IsData(value.Type) ? Apply(Builtins.Depth, value.Term)
        : throw new PredicateException("A metric must be an integer or a value of a data type.", null);

    private Termination? TerminationOf(IOperation loop, List<IInvocationOperation> written)
    {
        var parts = written.SelectMany(call => call.Arguments[0].Value.WithoutConversions() is IArrayCreationOperation { Initializer: { } list } ? list.ElementValues : ImmutableArray<IOperation>.Empty).ToList();
        List<Term> metric = [.. parts.Select(part => Binding(part.WithoutConversions(), (binder, syntax) => MetricOf(binder.BindValue(syntax).Value)) ?? 0)];
        string claim = metric.Count == 0 ? "The loop must end: something that is not negative must fall in each round." : $"The loop must end: {Quote(string.Join(", ", parts.Select(part => part.Syntax)))} must fall in each round, from a value that is not negative.";
        return Oblige("REF011", loop.Syntax.GetFirstToken().GetLocation(), claim) is { } obligation ? new(obligation, metric) : null;
    }

    /// <summary>A call within a cycle has to make some metric fall, and one that leaves the type needs a callee that ends.</summary>
    private void ProveProgress(IMethodSymbol callee, Scope scope, Location site, IOperation? receiver)
    {
        if (callee.MethodKind == MethodKind.DelegateInvoke && receiver?.WithoutConversions() is IMemberReferenceOperation { Member: var holder } && !_world.Layouts.IsData(holder.ContainingType) && unit.MustTerminate(member))
            Prove(False, Oblige("REF011", site, $"The call must end, but '{holder.Name}' may hold any function.") is { } held ? held with { IsAssumed = false } : null);
        if (callee.MethodKind == MethodKind.DelegateInvoke && receiver is not null && unit.MustTerminate(member) && member is IMethodSymbol inner && inner.IsLocal()
            && (receiver is IArrayElementReferenceOperation || (receiver.Variable() is { } variable && receiver.Root().Descendants().Any(use => Types.Same(use.Variable(), variable) && (use.IsWritten() || use.IsAddressed())))))
        {
            Prove(False, Oblige("REF011", site, $"The call must end, but {Quote(receiver)} may hold the function that calls it.") is { } knot ? knot with { IsAssumed = false } : null);
        }
        if (purpose == Purpose.Definition || !unit.MustTerminate(member) || !_world.IsSource(callee) && callee.ContainingType.IsLibrary() || callee.MethodKind == MethodKind.DelegateInvoke || member is not IMethodSymbol) return;
        var contract = _world.Contracts.Of(callee);
        bool isCycle = _world.Calls.AreInOneCycle(Method.MethodKind == MethodKind.AnonymousFunction ? (IMethodSymbol)Root : Method, callee)
            || (callee.IsOverridable() && ContractReader.Overridden(Method).Any(super => Types.SameDefinition(super, callee))) || Types.SameDefinition(callee, Method);
        if (!isCycle)
        {
            if (!contract.Terminates && (!unit.Owns(callee) || callee.IsOverridable()) && !contract.IsSpecified && !IsPlainlyFinite(callee, 0))
                Prove(False, Oblige("REF011", site, $"The call of '{callee.Title()}' must end, but '{callee.Title()}' is not marked [Terminates].") is { } unmarked ? unmarked with { IsAssumed = false } : null);
            return;
        }

        bool isWritten = Own.Decreases.Count > 0 && contract.Decreases.Count > 0;
        string claim = isWritten ? $"The recursion must end: {Quote(string.Join(", ", Own.Decreases.Select(part => part.Text)))} must fall at this call, from a value that is not negative." : "The recursion must end: some argument must fall at this call, from a value that is not negative.";
        if (Oblige("REF011", site, claim) is not { } obligation) return;
        List<(Term[], Term[])> pairs = _entry.Arguments.Count != Method.Parameters.Length || Method.MethodKind == MethodKind.AnonymousFunction || _entry.Heap.Equals(Machine.Heap.Term) || (!isWritten && !unit.Owns(callee)) ? [([], [])]
            : isWritten ? [(Written(Own, _entry), Written(contract, scope))]
            : Guesses(_entry).Zip(Guesses(scope), (before, after) => (before, after)).ToList();

        // In a cycle of several members, a call may also leave the metric as it is and go on to a later member, or to an earlier one.
        if (!isWritten && _world.Calls.HasPartners(callee))
            pairs = [.. new[] { 1, -1 }.SelectMany(order => pairs.Select(pair => pair.Item1.Length == 0 || pair.Item2.Length == 0 ? pair : ([.. pair.Item1, RankOf(Method, order)], [.. pair.Item2, RankOf(callee, order)])))];
        var group = (_world.Calls.Representative(callee), isWritten);
        for (int i = 0; i < pairs.Count; i++)
            Prove(Metrics.Decreases(pairs[i].Item1, pairs[i].Item2), obligation with { Alternative = (group, i), IsAssumed = false });

        // Callers and callees must agree on one kind of metric.
        if (Own.Decreases.Count > 0 != contract.Decreases.Count > 0) Prove(False, obligation with { Claim = $"The recursion must end: give both '{member.Title()}' and '{callee.Title()}' a [Decreases], or neither.", IsAssumed = false });
    }

    /// <summary>A library member that goes through a sequence ends only if the sequence does.</summary>
    private void ProveSequencesEnd(CallSite call)
    {
        if (purpose == Purpose.Definition || !call.Method.ContainingType.IsLibrary() || IsDeferred(call.Method) || !unit.MustTerminate(member)) return;
        foreach (var argument in call.Arguments.Where((argument, i) => call.Method.Parameters[i].OriginalDefinition.Type.Name == "IEnumerable" && argument.Source is { } source && !Ends(source)))
            Prove(False, Oblige("REF011", call.Site, $"The call must end, but {Quote(argument.Source!)} may be endless.") is { } endless ? endless with { IsAssumed = false } : null);
    }

    /// <summary>Whether going through a sequence ends, given that the functions and iterators that it uses are checked to.</summary>
    private bool Ends(IOperation sequence) => sequence.WithoutConversions() switch
    {
        var plain when !plain.Type.IsLazy() || plain.Kind == Operations.CollectionExpression => true,
        ITranslatedQueryOperation query => Ends(query.Operation),
        IInvocationOperation call when call.TargetMethod.ContainingType.Is("Enumerable", "System.Linq") => call.TargetMethod.Name is not ("InfiniteSequence" or "Sequence") && call.Arguments.All(argument =>
            argument.Parameter?.OriginalDefinition.Type is not INamedTypeSymbol { DelegateInvokeMethod.ReturnType.Name: "IEnumerable" } ? argument.Parameter?.OriginalDefinition.Type.Name is not ("IEnumerable" or "IOrderedEnumerable") || Ends(argument.Value)
            : argument.Value.WithoutDelegateCreation() is IAnonymousFunctionOperation lambda && lambda.Body.Descendants().OfType<IReturnOperation>().All(given => given.ReturnedValue is { } inner && Ends(inner))),
        IInvocationOperation call => !call.TargetMethod.IsOverridable() && _world.BodyOf(call.TargetMethod).IsIterator() && unit.MustTerminate(call.TargetMethod),
        ILocalReferenceOperation { Local: var local } use => _world.SyntaxOf(local) is { } syntax && !syntax.Contains(use.Syntax) && _world.OperationOf(syntax) is IVariableDeclaratorOperation { Initializer.Value: var value }
            && !use.Root().Descendants().Any(other => Types.Same(other.Variable(), local) && (other.IsWritten() || other.IsAddressed())) && Ends(value),
        _ => false,
    };

    private static Term RankOf(IMethodSymbol method, int order) => int.MaxValue + (order * (BigInteger)CallGraph.Definition(method).Locations[0].SourceSpan.Start);

    private bool IsPlainlyFinite(IMethodSymbol method, int depth) => method.ContainingType.IsLibrary() || _world.Contracts.Of(method).Terminates || method.IsImplicitlyDeclared || (method.AssociatedSymbol is IPropertySymbol property && _world.Layouts.IsStored(property))
        || (method.MethodKind == MethodKind.Constructor && _world.Layouts.Of(method.ContainingType) is { IsPositional: true }) || (depth < 4 && Definable.IsTransparent(_world, method) && _world.Calls.CalleesOf(method).All(inner => IsPlainlyFinite(inner, depth + 1)));

    private Term[] Written(Contract contract, Scope scope)
    {
        try
        {
            return [.. contract.Decreases.Select(part =>
            {
                var binder = new Binder(unit, scope with { Annotation = part });
                var value = binder.BindValue(part.Syntax).Value;
                Assume(And(binder.Facts));
                return MetricOf(value);
            })];
        }
        catch (PredicateException)
        {
            return [];
        }
    }

    /// <summary>The same list for every member: each argument, each difference and each pair. One that makes no sense is empty.</summary>
    private IEnumerable<Term[]> Guesses(Scope scope)
    {
        Term?[] sizes = [.. new[] { scope.This }.Concat(Enumerable.Range(0, MostMetricParameters).Select(i => i < scope.Arguments.Count ? scope.Arguments[i] : (Value?)null)).Select(value => value is not { } known ? null
            : known.Type.IsInteger() || _world.Layouts.IsData(known.Type) ? MetricOf(known) : known.Type.ContainerOf() is Container.Array or Container.Text or Container.Span or Container.Immutable ? Collections.Count(known, scope.Heap) : null)];
        foreach (var size in sizes) yield return size is null ? [] : [size];
        foreach (var (first, second) in from first in sizes.Skip(1).Select((size, i) => (size, i)) from second in sizes.Skip(1).Select((size, i) => (size, i)) where first.i != second.i select (first.size, second.size))
        {
            yield return first is null || second is null ? [] : [first - second];
            yield return first is null || second is null ? [] : [first, second];
        }
    }
}
