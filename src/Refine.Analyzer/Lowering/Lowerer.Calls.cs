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
}
