using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

// Loops. Typing finds their heads and infers their invariants; written ones are proved and assumed here.
internal sealed partial class Lowerer
{
    private void LowerWhile(IWhileLoopOperation loop) => LowerLoop(loop, () =>
    {
        Declare(loop.Locals);
        return loop.ConditionIsTop && loop.Condition is not null ? Lower(loop.Condition) : True;
    }, () => { }, () =>
    {
        if (!loop.ConditionIsTop && loop.Condition is not null) If(!Lower(loop.Condition), () => End(new Jump(_labels[loop.ExitLabel].Block)));
    });

    private void LowerFor(IForLoopOperation loop)
    {
        Declare(loop.Locals);
        LowerStatements(loop.Before);
        LowerLoop(loop, () =>
        {
            Declare(loop.ConditionLocals);
            return loop.Condition is null ? True : Lower(loop.Condition);
        }, () => { }, () => LowerStatements(loop.AtLoopBottom));
    }

    private void LowerLoop(ILoopOperation loop, Func<Term> test, Action enter, Action advance, bool endsByItself = false)
    {
        var proofs = ((loop.Body as IBlockOperation)?.Operations ?? ImmutableArray.Create(loop.Body)).Select(statement => (statement as IExpressionStatementOperation)?.Operation as IInvocationOperation)
            .TakeWhile(call => call?.TargetMethod.IsProof() == true && call.TargetMethod.Name is "Invariant" or "Decreases").ToLookup(call => call!.TargetMethod.Name, call => call!);
        _loopProofs.UnionWith(proofs.SelectMany(group => group));
        var (head, body, exit, next) = (NewBlock(), NewBlock(), LabelFor(loop.ExitLabel), LabelFor(loop.ContinueLabel));
        foreach (var invariant in proofs["Invariant"]) ProveStatement(invariant, "on entry to the loop");
        FlowInto(head);
        if (!endsByItself && (unit.MustTerminate(member) || proofs["Decreases"].Any())) head.Termination = TerminationOf(loop, [.. proofs["Decreases"]]);
        foreach (var invariant in proofs["Invariant"]) Assume(And(BindStatement(invariant).Select(conjunct => conjunct.Holds)));
        var goesOn = test();
        Current.Exit = new Branch(goesOn, body, exit);
        Current = body;
        enter();
        LowerStatement(loop.Body);
        FlowInto(next);
        advance();
        foreach (var invariant in proofs["Invariant"]) ProveStatement(invariant, "after each round");
        End(new Jump(head));
        Current = exit;
    }

    private void LowerForEach(IForEachLoopOperation loop)
    {
        var source = loop.Collection is IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion ? conversion.Operand : loop.Collection;
        var collection = ValueOf(source);
        Dereference(collection);
        var viewed = DictionaryBehind(source);
        var info = loop.Syntax is CommonForEachStatementSyntax syntax ? loop.SemanticModel?.GetForEachStatementInfo(syntax) : null;
        var type = collection.Type is IArrayTypeSymbol array ? array.ElementType : info?.ElementType;
        bool isOwnCode = info?.GetEnumeratorMethod?.ContainingType is { } holder && !holder.IsLibrary();
        bool isLazy = collection.Type.IsLazy() || loop.IsAsynchronous || isOwnCode, isIndexed = Collections.IsIndexed(collection.Type) && !isLazy && collection.Type?.Name is not "Stack";
        bool isDescribed = collection.Type.ContainerOf() != Container.None && Types.Same(type, collection.Type.ElementType()) && (collection.Type.IsLibrary() || collection.Type is IArrayTypeSymbol or ITypeParameterSymbol || !isLazy);
        isDescribed &= !(isLazy && MayHaveChanged(loop, source, type));
        var effects = loop.IsAsynchronous || isOwnCode ? Effects.Unknown : _world.Effects.OfEnumerating(source);
        bool mayBeChanged = _world.Effects.Of(loop.Body) is var round && round.Anywhere.Union(round.Owned).OverlapWith(Builtins.Count) != Overlap.None || !_caught.IsEmpty || _finallies.Count > 0;
        CallUnseen(info?.GetEnumeratorMethod, collection, At(source), info?.GetEnumeratorMethod?.IsStatic == true ? collection : null);
        foreach (var step in new[] { info?.MoveNextMethod, info?.CurrentProperty?.GetMethod, info?.DisposeMethod }) CallUnseen(step, null, At(source));
        if (isLazy) Publish(collection);

        // A list ends when its present count is reached; the others throw if they grow.
        var (counter, count) = (NewVariable(_world.Int, display: "position"), isDescribed ? Snapshot(Collections.Count(collection, Machine.Heap)) : 0);
        Emit(new Assign(counter, 0));

        // A run that can see all the elements at once goes through those. For typing there are none.
        bool isSteady = round.Anywhere.IsEmpty && round.OnThis.IsEmpty && !loop.Body.Descendants().Any(use => use.IsWritten() && use.Variable() is { } variable && storage.IsCell(variable));
        var items = (isLazy || !isIndexed) && !isOwnCode && !loop.IsAsynchronous && (isLazy || !mayBeChanged) && collection.Type is not IArrayTypeSymbol
            ? Abstract(Sort.Int, () => Builtins.Null, () => RunNative((values, run) => !isSteady && values[0].Symbol?.Meaning is NativeValue ? null : run.NewCollection(run.Snapshot(values[0]), canGrow: false), null, [collection.Term], null)) : Builtins.Null;

        // An enumerator throws once its collection has been written, if only by an indexer. A run that gets there is given up.
        bool hasEnumerator = collection.Type is not IArrayTypeSymbol && !collection.Type.IsSpan() && !collection.Type.IsString();
        var version = hasEnumerator && !round.WritesNothing ? Abstract(Sort.Int, () => 0, Version) : null;
        LowerLoop(loop, HasNext, () =>
        {
            Declare(loop.Locals);
            var position = Snapshot(counter);
            if (isLazy || !isDescribed) WhenRun(Step);
            else Step();
            if (loop.LoopControlVariable is IVariableDeclaratorOperation { Symbol: { RefKind: not RefKind.None } reference })
                Emit(new Assign(VariableOf(reference), collection.Type.IsSpan() ? Address(Types.Elements(type), Apply(Builtins.Target, collection.Term), Apply(Builtins.Offset, collection.Term) + position) : Any(null, null, isExternal: true)));
            else
                StoreElement(loop, source, collection, new(Viewed(Either(type.Sort(), () => Select(Builtins.Elements, Machine.Heap, items, position), () =>
                    !isDescribed ? Any(type, $"the elements of {Quote(source)}", isExternal: true) : isIndexed ? Known(Collections.At(collection, position, Machine.Heap), type) : SomeElement(collection, type, source))), type), info);

            void Step() => Emit(new Assign(counter, position + 1));
        }, () => { }, endsByItself: !isLazy || (!isOwnCode && !loop.IsAsynchronous && unit.MustTerminate(member) && Ends(source)));

        Term Version() => RunNative((values, run) => run.VersionOf(values[0]), null, [collection.Term], null);

        Term HasNext()
        {
            if (version is not null) WhenRun(() => Assume(Eq(Version(), version), isCondition: true));
            return Either(Sort.Bool, () => counter.Term < Length(items), () =>
            {
                if (isLazy) RunOtherCode(effects, At(source));
                else if (hasEnumerator && (mayBeChanged || loop.Body.Descendants().Any(SetsListElement))) Emit(new MayThrow());
                var limit = isIndexed ? Collections.Count(collection, Machine.Heap) : count;
                if (isDescribed) Assume(Within(limit, new(0, int.MaxValue)));
                return isLazy || !isDescribed ? AnyTruth() : counter.Term < limit;
            });
        }

        bool SetsListElement(IOperation use) => use is IPropertyReferenceOperation { Property.IsIndexer: true } or IImplicitIndexerReferenceOperation && use.IsWritten()
            && use.ChildOperations.First().Type.ContainerOf() == Container.List && Types.Same(use.Type, type);

        Term Viewed(Term element)
        {
            if (viewed is not { } dictionary) return element;
            bool isKey = ((IPropertyReferenceOperation)source).Property.Name == "Keys";
            var key = isKey ? element : Any(null, null);
            Assume(Collections.HasKey(dictionary, key, Machine.Heap) & (isKey ? True : Eq(AsInt(element), Collections.At(dictionary, key, Machine.Heap))));
            return element;
        }

        Term Either(Sort sort, Func<Term> seen, Func<Term> modelled) => IsNull(items).IsTrue ? modelled() : Choose(IsNull(items), sort, modelled, seen);
    }

    /// <summary>The dictionary whose live keys or values a loop goes through, if it can be read again without effect.</summary>
    private Value? DictionaryBehind(IOperation view) =>
        view is IPropertyReferenceOperation { Property.Name: "Keys" or "Values", Instance: { Type.Name: "Dictionary" or "SortedDictionary" } owner } && owner.Type.IsLibrary()
        && owner is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation { Instance: null or IInstanceReferenceOperation } && ValueOf(owner) is var value ? value with { Term = Snapshot(value.Term) } : null;

    /// <summary>A sequence that was made earlier may be a list or an array that has been written since.</summary>
    private bool MayHaveChanged(IOperation loop, IOperation sequence, ITypeSymbol? element)
    {
        for (var later = loop; sequence.WithoutConversions() is not (IInvocationOperation or ITranslatedQueryOperation) && later.Parent is { } around; later = around)
            if (around.ChildOperations.TakeWhile(earlier => earlier != later).Any(earlier => earlier.Syntax.SpanStart > (sequence.Variable()?.Locations.FirstOrDefault()?.SourceSpan.End ?? 0) && _world.Effects.PlainlyWrites(earlier, Types.Elements(element)))) return true;
        return false;
    }

    private Term SomeElement(Value collection, ITypeSymbol? type, IOperation source)
    {
        var (guard, element) = Collections.Element(collection, Any(null, $"the elements of {Quote(source)}"), Machine.Heap);
        Assume(guard);
        return Known(element, type);
    }

    private void StoreElement(IForEachLoopOperation loop, IOperation source, Value collection, Value element, ForEachStatementInfo? info)
    {
        if (!Collections.IsKeyed(collection.Type)) Assume(FitsTable(_world.Tables.Of(source), collection, element.Term));
        if (loop.LoopControlVariable is IVariableDeclaratorOperation { Symbol: var variable })
            PlaceOfVariable(variable, true).Write(Convert(element, variable.Type, info?.ElementConversion.MethodSymbol, false, loop.LoopControlVariable), At(loop.LoopControlVariable));
        else
            StoreParts(TargetsOf(loop.LoopControlVariable), element, loop.Syntax is ForEachVariableStatementSyntax syntax ? loop.SemanticModel?.GetDeconstructionInfo(syntax) : null, loop.LoopControlVariable);
    }
}
