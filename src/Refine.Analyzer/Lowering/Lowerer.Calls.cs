namespace Refine.Analyzer.Lowering;

/// <param name="Value">Of a by-value argument.</param>
internal sealed record Argument(Value Value, Location Site)
{
    public IOperation? Source { get; init; }

    /// <summary>Set for an argument that is passed by reference.</summary>
    public Place? Place { get; init; }
}

internal sealed record CallSite(IMethodSymbol Method, Argument? Receiver, IReadOnlyList<Argument> Arguments, Location Site)
{
    public IOperation? Operation { get; init; }

    public bool IsVirtual { get; init; } = true;

    /// <summary>Whether a method group stands here, and the call is made through its delegate.</summary>
    public bool IsConversion { get; init; }

    /// <summary>Whether a constructor works on the receiver instead of making an object.</summary>
    public bool IsChained { get; init; }

    public bool MayBeOverridden => IsVirtual && Method.IsOverridable() && Receiver?.Source?.Type is not ({ IsSealed: true, TypeKind: not TypeKind.Delegate } or { IsValueType: true }) || Method.IsAbstract;
}

// Application: prove the callee's precondition, follow it or apply its effects, and assume its postcondition.
internal sealed partial class Lowerer
{
    private Term LowerInvocation(IInvocationOperation call)
    {
        if (call.IsErasable()) return LowerErasedCall(call);
        var receiver = call.Instance is null || call.TargetMethod.IsLocal() ? null : ReceiverOf(call.Instance, call.TargetMethod);
        var site = call.Syntax is Microsoft.CodeAnalysis.CSharp.Syntax.InvocationExpressionSyntax { Expression: Microsoft.CodeAnalysis.CSharp.Syntax.MemberAccessExpressionSyntax { Name: var name } } whole
            && name.GetLocation().GetLineSpan().StartLinePosition.Line != whole.GetLocation().GetLineSpan().StartLinePosition.Line ? name.GetLocation() : At(call);
        var arguments = ArgumentsOf(call.Arguments, call.TargetMethod, site);
        // A struct is passed as the receiver by reference, so the call sees what the arguments did to it.
        if (receiver is { Place: null } && call.Instance is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation { Instance: null or IInstanceReferenceOperation or ILocalReferenceOperation } && call.Instance.Type?.IsValueType == true
            && !call.Arguments.All(HasNoEffect))
        {
            receiver = receiver with { Value = ValueOf(call.Instance) };
        }
        return Call(new(call.TargetMethod, receiver, arguments, site) { Operation = call, IsVirtual = call.IsVirtual, IsChained = call.TargetMethod.MethodKind == MethodKind.Constructor });
    }

    private Argument ReceiverOf(IOperation instance, params IMethodSymbol?[] accessors) => accessors.Any(method => method?.MayMutateReceiver() == true && !IsValueOnly(method))
        ? new(new(0, instance.Type), At(instance)) { Source = instance, Place = PlaceOf(instance) is var place && place.IsReadOnly ? Copy(new(place.Read(), instance.Type)) : place }
        : new(ValueOf(instance), At(instance)) { Source = instance };

    /// <summary>The library's structs are not marked read-only on every framework.</summary>
    private bool IsValueOnly(IMethodSymbol method) => method.ContainingType.IsLibrary() && _world.Contracts.Of(method).Writes?.Exists(target => target.Position < 0) == false;

    /// <summary>Evaluates arguments in the order in which they are written, and lists them in that of the parameters.</summary>
    private List<Argument> ArgumentsOf(ImmutableArray<IArgumentOperation> written, IMethodSymbol method, Location call, int? count = null)
    {
        var arguments = new Argument?[count ?? method.Parameters.Length];
        foreach (var argument in written)
        {
            var site = argument.ArgumentKind == ArgumentKind.Explicit ? At(argument.Value) : call;
            var lowered = argument.Parameter?.RefKind is RefKind.None or null ? new Argument(ValueOf(argument.Value), site) : new(new(0, argument.Value.Type), site) { Place = PlaceOf(argument.Value) };
            lowered.Place?.Pin?.Invoke();
            if (argument.Parameter?.Ordinal is int position && position < arguments.Length) arguments[position] = lowered with { Source = argument.Value };
        }
        return [.. arguments.Select((argument, i) => argument ?? new(new(Any(method.Parameters[i].Type, null), method.Parameters[i].Type), call))];
    }

    private Term Call(IMethodSymbol method, Value? receiver, Location site, params Value[] arguments) =>
        Call(new(method, receiver is { } self ? new(self, site) : null, [.. arguments.Select(argument => new Argument(argument, site))], site));

    private Term Call(CallSite call)
    {
        var method = call.Method;
        if (call.Receiver is { Place: null } instance && !method.ContainingType.IsExtensionBlock()) Dereference(instance.Value);
        if (LowerIntrinsic(call) is { } intrinsic) return intrinsic;
        if (method.ContainingType.IsExtensionBlock() == false && call.Arguments.Count != method.Parameters.Length) throw new InvalidOperationException($"The call of '{method.Name}' has the wrong number of arguments.");

        // From here on a by-reference argument is an address, and the contract speaks of what it points to.
        var contract = _world.Contracts.Of(method);
        var loans = new List<Action>();
        var self = call.Receiver is null ? null : Lend(call.Receiver, method.MayMutateReceiver() && !IsValueOnly(method), true, loans);
        List<Term> passed = [.. call.Arguments.Select((argument, i) => Lend(argument, method.Parameters[i].RefKind != RefKind.None, method.Parameters[i].RefKind is RefKind.Ref or RefKind.Out, loans))];
        var before = ScopeOfCall(call, self, passed, null) with { Heap = contract.HasPostconditions || contract.HasPreconditions ? Snapshot(Machine.Heap) : Machine.Heap };
        bool isFollowed = unit.IsInferred(method) || method.MethodKind == MethodKind.AnonymousFunction;
        var given = method.MethodKind != MethodKind.Constructor ? before.This is { } owner ? Relations.Of(unit, owner) : null
            : call.IsChained ? Relations.Of(unit, call.Receiver!.Value with { Type = method.ContainingType }) : Relations.Declare(_world, _world.Contracts.PredicatesOf(method.ContainingType), method.ContainingType, _ => [Infer()]);
        before = before with { Predicates = Relations.Declare(_world, contract.Predicates, method, _ => [Infer()]).SetItems(given ?? Enumerable.Empty<KeyValuePair<string, PredicateParameter>>()) };
        var flows = isFollowed ? null : FlowsOf(call, contract);
        var real = passed.ToList();
        StoreInTable(call, passed);
        ProvePreconditions(call, contract, before, flows, passed, isFollowed);
        if (_isIdeal && contract.IsLemma)
            Prove(And(before.Arguments.Select(argument => argument.Type.Range() is { } range ? Within(argument.Term, range) : True)), Oblige("REF001", call.Site, $"The arguments of '{method.Name}' must be within the range of their types."));
        ProveProgress(call.Method, before, call.Site, call.Receiver?.Source);
        ProveSequencesEnd(call);

        var effects = isFollowed ? Effects.None : EffectsOf(call, contract);
        bool leavesObject = MayReenter(call, effects, isFollowed);
        if (leavesObject) ProveObject(call.Site, $"when '{method.Title()}' is called", call);

        // A helper that works on another object has to leave that one in order.
        var changed = isFollowed && call.Receiver is { Place: null } other && !other.Source.IsThis() && _world.Contracts.InvariantsOf(other.Value.Type).Count > 0 && !_world.Effects.Of(method).WritesNothing ? other.Value : (Value?)null;
        if (changed is not null) loans.Add(() => ProveInvariant(call.Site, $"after '{method.Title()}'", changed));
        bool mustReturn = IsTotal && _world.BodyOf(method) is not null && !contract.IsReflected && !contract.IsLemma && !contract.IsSpecified && !method.IsProof();
        var result = OnFailure(mustReturn ? () => Prove(False, Oblige("REF014", call.Site, $"'{member.Title()}' may not throw, so '{method.Title()}' must not throw here."))
            : changed is not null || call.Arguments.Any(argument => argument.Place is { Recheck: not null, Address: not null }) ? () => If(!Machine.IsExcused.Term, () => loans.ForEach(giveBack => giveBack())) : null, () =>
            Outside(leavesObject && !isFollowed, () => isFollowed ? Follow(call, self, passed, false) : CallByContract(call, contract, before, effects, self, passed, real)));
        if (method.MethodKind == MethodKind.Constructor && !call.IsChained) GivePredicates(new(result, method.ContainingType), given!);
        ProveZeroValues(call, contract);
        foreach (var made in method.TypeArguments.Where((_, i) => method.TypeParameters[i].HasConstructorConstraint).OfType<INamedTypeSymbol>())
            CallUnseen(made.InstanceConstructors.FirstOrDefault(constructor => constructor.Parameters.IsEmpty), null, call.Site);
        if (isFollowed && method.IsAsync) AssumeInvariant();

        result = AssumePostconditions(call, contract, before, ScopeOfCall(call, self, passed, result) with { Predicates = before.Predicates, Old = before }, flows, result, isFollowed);
        FetchFromTable(call, passed, result);
        foreach (var giveBack in loans) giveBack();
        return result;
    }

    private Term Infer()
    {
        var predicate = NewSymbol(SymbolKind.Temporary, Sort.Int);
        Emit(new Instantiate(predicate));
        return predicate;
    }

    /// <summary>The term to pass. A place with no address is copied into a cell for the call, and back afterwards.</summary>
    private Term Lend(Argument argument, bool byReference, bool isWritten, List<Action> loans)
    {
        if (!byReference) return argument.Place?.Read() ?? argument.Value.Term;
        var (place, type) = (argument.Place ?? Copy(argument.Value), argument.Value.Type);
        if (place.Address is { } address && !(place.IsReadOnly && isWritten))
        {
            var pointer = Snapshot(address());
            if (isWritten && place.Recheck is { } recheck) loans.Add(() => recheck(Known(Select(Types.Pointer(type), Machine.Heap, pointer), type), argument.Site));
            return pointer;
        }
        var (cell, region) = (NewObject(), new Region("lent", RegionKind.Field, type.Storage()) { IsAddressable = true, IsNumber = type.IsInteger(), Display = argument.Source.Variable()?.Name });
        if (argument.Source?.Parent is not IArgumentOperation { Parameter.RefKind: RefKind.Out } && place.Read() is var value)
        {
            Publish(new(value, type));
            Write(region, cell, Terms.Slot, value);
        }
        if (isWritten) loans.Add(() => place.Write(Known(Select(region, Machine.Heap, cell), type), argument.Site));
        return Address(region, cell, Terms.Slot);
    }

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
    private bool IsDisturbed(CallSite call, Contract contract) => contract is { IsSpecified: true, Writes.Count: > 0 } && call.Method.ReturnsVoid && call.Arguments.Any(argument => argument.Source is { } source && argument.Value.Type?.Name == "IEnumerable"
        && _world.Effects.OfEnumerating(source) is var effects && effects.Anywhere.Union(effects.Owned).Regions.Contains(Builtins.Count));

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
