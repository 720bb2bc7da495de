namespace Refine.Analyzer.Lowering;

// The contract of a callee at one call: what is proved before it, and what is known after it.
internal sealed partial class Lowerer
{
    private Scope ScopeOfCall(CallSite call, Term? self, List<Term> passed, Term? result)
    {
        var method = call.Method;
        if (!_world.Contracts.Of(method).Annotations.Any() && _world.Contracts.Of(method).ThrowsIf.Count == 0 && !method.IsGenericMethod && !unit.MustTerminate(member)) return new(method) { Arguments = [.. call.Arguments.Select(argument => argument.Value)], This = call.Receiver?.Value };
        var receiver = method.MethodKind == MethodKind.Constructor ? result is null ? null : new Value(result, method.ContainingType)
            : self is null ? (Value?)null
            : method.MayMutateReceiver() && !IsValueOnly(method) ? Pointee(self, call.Receiver!.Value.Type)
            : new(self, method.ContainingType.IsLibrary() || method.ContainingType.TypeKind == TypeKind.Interface ? StaticTypeOf(call.Receiver!.Source, method.ContainingType) : method.ContainingType.ExtensionParameter()?.Type ?? method.ContainingType);
        return new(method)
        {
            This = receiver,
            Arguments = [.. call.Arguments.Select((argument, i) => method.Parameters[i].RefKind == RefKind.None ? new(passed[i], StaticTypeOf(argument.Source, method.Parameters[i].Type)) : Pointee(passed[i], method.Parameters[i].Type))],
            Code = method.IsLocal() ? name => CodeName(name, method.Locations[0]) : null,
        };

        Value Pointee(Term pointer, ITypeSymbol? type) => new(type.IsNumeric() ? Known(Select(Types.Pointer(type), Machine.Heap, pointer), type) : Snapshot(As(type.Sort(), Select(Types.Pointer(type), Machine.Heap, pointer))), type);
    }

    private void ProvePreconditions(CallSite call, Contract contract, Scope scope, Flows? flows, List<Term> passed, bool isFollowed)
    {
        var method = call.Method;
        string id = call.IsConversion && !contract.IsSpecified ? "REF009" : !contract.IsSpecified ? "REF001" : method.AssociatedSymbol is IPropertySymbol { IsIndexer: true } ? "REF003" : "REF006";
        if (method.MethodKind == MethodKind.PropertySet && !contract.IsSpecified && method.Parameters.Length == 1 && !call.IsConversion) id = "REF002";
        var meanwhile = contract.Writes is not null && call.Operation is not null && (!IsDeferred(method) || IsConsumedAtOnce(call.Operation)) ? EffectsOfPipeline(call.Operation) : null;
        if (flows is not null && scope.This is { } self && method.ContainingType.IsGenericType) Prove(flows.Of(method.ContainingType.OriginalDefinition, self, Machine.Heap) ?? True, null);
        for (int i = 0; i < passed.Count; i++)
        {
            var (parameter, argument) = (method.Parameters[i], call.Arguments[i]);
            if (contract.PureParameters.Contains(i) && argument.Source is not null) foreach (var (site, reason) in Purity.OfFunction(_world, argument.Source)) Fault("REF014", site, $"The argument for '{parameter.Name}' must be a pure function, but {reason}.");
            if (parameter.RefKind == RefKind.Out || (isFollowed && contract.Parameters[i].Count == 0)) continue;
            var slot = SlotOf(contract.Parameters[i], parameter.Type, scope) with { IsInferred = isFollowed, Generic = flows is null ? null : (method.OriginalDefinition.Parameters[i].Type, flows) };
            if (contract.Writes is not null && parameter.OriginalDefinition.Type.IsDelegate() && !slot.IsFunction && !contract.PureParameters.Contains(i) && meanwhile is not null)
                slot = slot with { Refinements = [.. slot.Refinements, AnyCall] };
            var checkedValue = Prove(slot, scope.Arguments[i], new(id, argument.Site, method.MethodKind == MethodKind.PropertySet && i == passed.Count - 1 ? $"The value of '{method.Title()}'"
                : method.AssociatedSymbol is not null && contract.IsSpecified ? $"The {parameter.Name}{(argument.Source is { } index ? " " + Quote(index) : "")}"
                : $"Argument '{parameter.Name}'{(call.IsConversion || argument.Site == call.Site || contract.IsSpecified ? $" of '{method.Title()}'" : "")}")
            {
                Source = argument.Source,
                IsLibrary = contract.IsSpecified,
                Call = call,
                Meanwhile = meanwhile,
            });
            if (parameter.RefKind == RefKind.None && !isFollowed) passed[i] = checkedValue!;
        }
        foreach (var requirement in contract.Requires)
            Prove(SlotOf([requirement], null, scope), requirement.Subject is null ? null : scope.This, new(id, call.Site, $"The call of '{method.Title()}'") { IsLibrary = contract.IsSpecified, Call = call });
        foreach (var bound in contract.Bounds)
            Prove(BindBound(bound, scope) ?? True, Oblige(id, call.Site, $"The call of '{method.Title()}' must satisfy the bound {Quote(bound.Text)}.", bound));
        foreach (var guard in contract.ThrowsIf)
        {
            bool isExact = method.TypeArguments.All(type => type.IsInteger() || type.Format() == FloatFormat.Decimal || type.IsReferenceType && guard.Text.Contains("null") || guard.Text.Contains("Length") || guard.Text.Contains("Count"));
            if (isExact && Bind(new(guard, guard.Syntax, scope with { Annotation = guard })) is { } conjuncts) Require(!And(conjuncts.Select(conjunct => conjunct.Holds)), null);
            else Emit(new MayThrow());
        }
    }

    /// <summary>Makes a slot one for a function, and says nothing about it.</summary>
    private Refinement AnyCall => new(new("With", []), null, new(member));

    private Term AssumePostconditions(CallSite call, Contract contract, Scope before, Scope after, Flows? flows, Term result, bool isFollowed)
    {
        var method = call.Method;
        if (!isFollowed && _world.Guards.NeverReturns(method)) Require(False, null);
        foreach (var parameter in method.Parameters)
            if (_world.Guards.FatalValueOf(parameter) is { } fatal) Require(Eq(call.Arguments[parameter.Ordinal].Value.Term, Truth(!fatal)), null);
        if (!isFollowed && call.Receiver is { Place: null, Value: { Type.IsReferenceType: true } receiver } && !call.Receiver.Source.IsThis() && unit.Owns(method)) Assume(unit.InvariantOf(receiver, Machine.Heap));
        if ((isFollowed && !contract.HasPostconditions && !contract.HasPreconditions) || IsDisturbed(call, contract)) return result;

        bool isLater = !contract.IsSpecified && (method.ReturnType.IsTask() || method.IsAsync || (method.ReturnType.IsLazy() && method.ReturnType.ElementType() is not null && (call.MayBeOverridden || _world.BodyOf(method) is not { } body || body.IsIterator())));
        foreach (var parameter in method.Parameters.Where(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out && parameter.Ordinal < after.Arguments.Count && (contract.Parameters[parameter.Ordinal].Count > 0 || flows is not null)))
            Know(SlotOf(contract.Parameters[parameter.Ordinal], parameter.Type, before with { Heap = Machine.Heap }) with { Generic = flows is null ? null : (parameter.OriginalDefinition.Type, flows) }, after.Arguments[parameter.Ordinal]);
        var type = method.TypeOf();
        var slot = SlotOf(contract.Result, type?.SpecialType == SpecialType.System_Void ? null : type, after) with { IsInferred = isFollowed, Generic = flows is null ? null : (method.OriginalDefinition.TypeOf()!, flows) };
        var (awaited, subject) = Awaited(slot with { Refinements = [.. slot.Refinements, .. SlotOf(contract.Ensures, null, after).Refinements] }, method.RefKind == RefKind.None ? result : Select(Types.Pointer(type), Machine.Heap, result));
        if (type.IsTask() && contract.IsSpecified && type.Argument() is null) return result;
        var known = Know(awaited, subject, isLater: isLater);
        return subject.Term.Equals(result) ? known : result;
    }

    /// <summary>Whether code that a specified member runs through an argument is seen to change collections, of which its specification knows nothing.</summary>
    private bool IsDisturbed(CallSite call, Contract contract) => contract is { IsSpecified: true, Writes.Count: > 0 } && call.Method.ReturnsVoid && RunsCodeThatWrites(call, Builtins.Count.Equals);

    /// <summary>An inferred predicate for each type parameter of which the callee cannot make up a value.</summary>
    private Flows? FlowsOf(CallSite call, Contract contract)
    {
        var definition = call.Method.OriginalDefinition;
        var candidates = definition.TypeParameters.Where(parameter => _world.Parametricity.IsParametric(call.Method, parameter.Ordinal));
        if (contract.IsSpecified && definition.ContainingType.ContainerOf() == Container.Immutable && !definition.Name.Contains("Find") && !definition.Name.Contains("Default") && definition.Name != "ToBuilder") candidates = candidates.Concat(definition.ContainingType.TypeParameters);

        if (call.Receiver is not null && !call.MayBeOverridden && _world.Layouts.IsData(definition.ContainingType) && Flows.ElementParameterOf(definition.ContainingType) is { } element
            && Flows.CanDescribe(_world, definition.ContainingType, element) && _world.Parametricity.IsParametric(definition, element))
        {
            candidates = candidates.Append(element);
        }

        // Generic code can change a struct in place, through its constraint.
        var chosen = candidates.Where(parameter => (parameter.ConstraintTypes.IsEmpty || call.Method.TypeArguments.ElementAtOrDefault(parameter.Ordinal) is not { TypeKind: TypeKind.Struct, IsReadOnly: false } argument || argument.IsInert())
            && definition.Parameters.Select(formal => formal.Type).Append(definition.TypeOf()!).All(formal => Flows.CanDescribe(_world, formal, parameter))
            && (definition.TypeOf().Mentions(parameter) || definition.Parameters.Any(formal => formal.Type.Mentions(parameter) && (formal.Type.IsDelegate() || formal.RefKind is RefKind.Ref or RefKind.Out)))
            && definition.Parameters.All(formal => !formal.Type.Mentions(parameter) || Types.Same(formal.Type, parameter) || StaysTheSame(call.Arguments[formal.Ordinal]))).ToList();
        return chosen.Count == 0 ? null : new(unit, [.. chosen.Select(parameter => Infer()).Select((predicate, i) => (chosen[i], (Func<Term, Term>)(value => Apply(Builtins.Holds, predicate, value))))]);

        // The callee must see the elements that a mutable collection has now.
        bool StaysTheSame(Argument argument) => StaticTypeOf(argument.Source, argument.Value.Type) is var type && type.ContainerOf() is Container.None or Container.Text or Container.Immutable or Container.Map or Container.Sequence
            || IsOnlyHeldBy(call, argument)
            || (call.Operation is not null && (!IsDeferred(call.Method) || IsConsumedAtOnce(call.Operation))
                && (contract.Writes is null ? _world.Effects.Of(call.Method) is var own && !own.IsUnknown ? own : EffectsOfPipeline(call.Operation) : EffectsOfPipeline(call.Operation)) is var effects
                && EffectAnalysis.ContentsOf(type).Regions.All(region => effects.Anywhere.Union(effects.Owned).OverlapWith(region) == Overlap.None));
    }
}
