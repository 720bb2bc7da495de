namespace Refine.Analyzer.Lowering;

// What a call does between its precondition and its postcondition.
internal sealed partial class Lowerer
{
    private static Term Each => Builtins.Each;

    private Term Follow(CallSite call, Term? self, List<Term> passed, bool isMuted, bool isReal = false)
    {
        var method = call.Method;
        var result = NewSymbol(SymbolKind.Temporary, method.RefKind == RefKind.None ? method.TypeOf().Sort() : Sort.Int);
        List<Term> arguments = [.. method.IsLocal() ? Environment(method) : self is null ? [] : [self], .. passed];
        var own = method.IsLocal() ? storage : null;
        if (method.TypeArguments.Concat(method.ContainingType.TypeArguments).Any(type => type is INamedTypeSymbol { IsValueType: true } && !type.IsInteger() && !type.IsBool() && !type.IsNullable()))
            WhenRun(() => Emit(new Assign(Machine.HasOddZero, True)));
        var fallback = isReal || method.IsLocal() ? null : unit.ProcedureOf(method, Purpose.Model, own);
        Emit(new Call(result, unit.ProcedureOf(method, purpose == Purpose.Definition && !isReal ? purpose : Purpose.Callee, own), arguments, isMuted ? null : call.Site, isMuted, fallback));
        return result;
    }

    private Effects EffectsOf(CallSite call, Contract contract)
    {
        var method = call.Method;
        if (contract.IsReflected || contract.IsLemma) return contract.NoThrow || contract.IsLemma ? Effects.None : Effects.Throwing;
        if (contract.Writes is null) return (call.MayBeOverridden || method.MethodKind == MethodKind.DelegateInvoke) && !EffectAnalysis.IsSealedOff(method) ? Effects.Unknown : _world.Effects.Of(method);
        var effects = contract.WritesOf(method).Exists(target => target.Position < -1) ? Effects.Unknown : contract.NoThrow ? Effects.None : Effects.Throwing;
        if (IsDeferred(method) && contract.IsSpecified && method.ContainingType.Is("Enumerable", "System.Linq")) return effects;
        return call.Arguments.Select((argument, i) => (argument, Formal: method.OriginalDefinition.Parameters[i].Type)).Aggregate(effects, (all, pair) =>
            all.Union(pair.argument.Source is { } source ? _world.Effects.OfUsing(source, pair.Formal) : pair.Formal.IsDelegate() ? Effects.Unknown : Effects.None));
    }

    private Term CallByContract(CallSite call, Contract contract, Scope before, Effects effects, Term? self, List<Term> passed, List<Term> real)
    {
        var method = call.Method;
        var type = method.RefKind == RefKind.None ? method.TypeOf() : null;
        bool hasBody = !call.MayBeOverridden && (_world.BodyOf(method) is not null || (method.MethodKind == MethodKind.Constructor && _world.IsSource(method)) || (_world.IsSource(method) && method.AssociatedSymbol is IPropertySymbol property && Layouts.HasBackingField(property)));
        bool makesObject = method.MethodKind == MethodKind.Constructor && !call.IsChained;
        if (method.MethodKind == MethodKind.DelegateInvoke && !contract.Annotations.Any()) return InvokeDelegate(call, self!, passed);

        // What a callee of the same type, or a plain definition, does is inferred from its body.
        if (hasBody && !contract.IsSpecified && !contract.IsReflected && !contract.IsLemma && !contract.HasPostconditions && contract.Predicates.Count + _world.Contracts.PredicatesOf(method.ContainingType).Count == 0 && !call.IsChained && !method.IsAsync && !_world.Calls.IsRecursive(method)
            && (unit.Owns(method) ? !effects.IsUnknown && !call.Arguments.Any(argument => argument.Value.Type.IsDelegate()) : Definable.IsTransparent(_world, method)))
        {
            return Follow(call, makesObject ? NewInstance(method.ContainingType) : self, passed, true);
        }

        var native = method.ContainingType.IsLibrary() ? NativeCalls.Of(_world, method) : null;
        Func<Term>? run = hasBody ? () => Follow(call, makesObject ? NewInstance(method.ContainingType) : self, real, true, isReal: true)
            : method.MethodKind == MethodKind.DelegateInvoke ? () => InvokeDelegate(call, self!, real)
            : native is not null ? () => RunNative(native, self, real, type)
            : null;
        return Abstract(type.Sort(), () => Model(call, contract, before, effects, self, passed), run);
    }

    private Term NewInstance(INamedTypeSymbol type) => type.IsReferenceType ? NewObject(Types.Runtime(type)) : 0;

    private Term RunNative(NativeFunction native, Term? self, List<Term> arguments, ITypeSymbol? type)
    {
        var result = NewSymbol(SymbolKind.Temporary, type.Sort());
        Emit(new Native(result, self is null ? arguments : [self, .. arguments], native));
        return result;
    }

    private Term InvokeDelegate(CallSite call, Term function, List<Term> arguments)
    {
        Oblige("REF001", HasContract(call.Receiver?.Source) ? call.Site : null, "");
        Term Run() => Invoke(function, [.. arguments.Select((argument, i) => new Value(argument, call.Method.Parameters[i].RefKind == RefKind.None ? call.Method.Parameters[i].Type : null))], call.Method, new("REF001", call.Site));
        return call.Receiver?.Source.Variable() is IParameterSymbol { ContainingSymbol: IMethodSymbol owner } parameter && _world.Contracts.Of(owner).PureParameters.Contains(parameter.Ordinal) && !storage.IsReassigned(parameter)
            && _world.Contracts.Of(owner).Parameters[parameter.Ordinal].Count == 0
            ? Abstract(call.Method.ReturnType.Sort(), () => Known(Apply(Builtins.Applied, [function, .. arguments]), call.Method.ReturnType), Run)
            : Run();

        bool HasContract(IOperation? source) => source.Variable() is IParameterSymbol { ContainingSymbol: IMethodSymbol method } formal && _world.Contracts.Of(method).Parameters.ElementAtOrDefault(formal.Ordinal)?.Exists(annotation => annotation.Kind == "Requires") == true;
    }

    private Term Model(CallSite call, Contract contract, Scope before, Effects effects, Term? self, List<Term> passed)
    {
        var method = call.Method;
        var type = method.RefKind == RefKind.None ? method.TypeOf() : null;
        bool isMutated = self is not null && method.MayMutateReceiver() && !IsValueOnly(method), keepsAll = true;

        // Code that the library would run, and that changes a collection, may make it throw. A run cannot leave that code out.
        if (method.ContainingType.IsLibrary() && !IsDeferred(method) && RunsCodeThatWrites(call, region => region.Kind == RegionKind.Element)) WhenRun(() => Assume(False, isCondition: true));
        if (Determine(call, contract, before) is { } determined)
        {
            if (effects.MayThrow) Emit(new MayThrow());
            return determined;
        }

        List<(int Position, Value Value)> given = [.. passed.Select((term, i) => (i, new Value(term, method.Parameters[i].RefKind == RefKind.None ? call.Arguments[i].Value.Type : null)))];
        if (self is not null && !call.IsChained) given.Add((-1, new(self, isMutated ? null : call.Receiver!.Value.Type)));
        foreach (var (position, value) in given)
        {
            bool isKept = contract.Keeps(position) && !(contract.IsReflected && type.IsInert()) || (position >= 0 && (value.Type.IsDelegate() || method.OriginalDefinition.Parameters[position].Type is ITypeParameterSymbol));
            if (isKept) Publish(value);
            else keepsAll &= value.Type.IsInert();
        }
        if (call.IsChained && self is not null && effects.IsUnknown && MayCallOut(method)) Emit(new Leak(self));

        Term? made = call.IsChained && method.ContainingType.IsReferenceType ? self
            : type is { IsReferenceType: true } && !type.IsString() && !type.IsDelegate() && (method.MethodKind == MethodKind.Constructor || contract.IsFresh) && !type.IsTask() ? NewObject(method.MethodKind == MethodKind.Constructor ? Types.Runtime(type) : null) : null;
        if (made is not null && !call.IsChained && method.MethodKind == MethodKind.Constructor && contract.Writes is null && (!_world.IsSource(method) ? !EffectAnalysis.IsSealedOff(method) : MayCallOut(method))) Emit(new Leak(made));

        // A sequence that is gone through keeps its length, whatever else its code does.
        var spared = contract.IsSpecified ? And(call.Arguments.Where(argument => argument.Value.Type?.Name is "IEnumerable").Select(argument => !Eq(Each, argument.Value.Term))) : True;
        ApplyEffects(effects, made ?? self, isMutated ? call.Receiver!.Value.Type : null, spared);
        foreach (var target in contract.Writes ?? []) ApplyWrite(target, call, self, passed, before);
        foreach (var parameter in method.Parameters.Where(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out))
            Write(Types.Pointer(parameter.Type), passed[parameter.Ordinal], Terms.Slot, Any(parameter.Type, $"the value that '{method.Title()}' stores in '{call.Arguments[parameter.Ordinal].Source.Variable()?.Name ?? parameter.Name}'"));

        if (made is not null)
        {
            if (!call.IsChained) Assume(unit.FactsOf(new(made, type), Machine.Heap) & (unit.Owns(method) ? unit.InvariantOf(new(made, type), Machine.Heap) : True));
            if (type.IsPlainCollection() && type.ContainerOf() is Container.Dictionary or Container.Set && Collections.NewBound(0) is var key)
                Assume(Forall([key], Implies(Collections.HasKey(new(made, type), key, Machine.Heap), Collections.Count(new(made, type), Machine.Heap) > 0)));
            if (_world.Layouts.PrimaryConstructor(method.ContainingType) is { } primary && Types.SameDefinition(primary, method))
            {
                foreach (var state in _world.Layouts.StateOf(method.ContainingType))
                    if (_world.Layouts.ParameterOf(state) is { } parameter) Write(_world.Layouts.RegionOf(state), made, Terms.Slot, passed[parameter.Ordinal]);
            }
            return made;
        }
        List<Term> arguments = [.. self is null ? [] : new[] { self }, .. passed];
        if (contract.IsReflected && !contract.IsSpecified && _world.IsSource(method) && !method.IsOverridable() && unit.FunctionOf(method) is var function)
            return Apply(function, ((Definition)function.Meaning!).ReadsHeap ? [Machine.Heap, .. arguments] : arguments) is var value && _isIdeal && type.IsInteger() ? Snapshot(value) : Known(value, type);
        var result = Intrinsics.Opaque(_world, method, arguments, Machine.Heap, isInPredicate: false) is { } opaque ? Known(opaque, type) : Any(type, $"the result of '{method.Title()}'", isExternal: keepsAll);
        if (_world.IsSource(method)) Assume(unit.PresenceOf(new(result, type)));
        return result;
    }

    /// <summary>Whether a function or a sequence among the arguments is seen to write a region. What unknown code may do does not count.</summary>
    private bool RunsCodeThatWrites(CallSite call, Func<Region, bool> isMeant) => call.Arguments.Zip(call.Method.OriginalDefinition.Parameters, (argument, formal) =>
        argument.Source is { } source ? _world.Effects.OfUsing(source, formal.Type) : Effects.None).Any(effects => effects.Anywhere.Regions.Concat(effects.Owned.Regions).Any(isMeant));

    /// <summary>The result of a member that writes nothing, if its specification gives it by an equation.</summary>
    private Term? Determine(CallSite call, Contract contract, Scope scope)
    {
        if (!contract.IsSpecified || contract.Writes is not { Count: 0 } || call.Method.RefKind != RefKind.None || call.Method.ReturnType.IsTask()
            || call.Method.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out || parameter.Type.IsDelegate()) || Determined.Find(contract) is not var (equation, syntax)
            || call.Arguments.Any(argument => argument.Source is { } source && argument.Value.Type?.Name == "IEnumerable" && !_world.Effects.OfEnumerating(source).WritesNothing) || syntax.ToString().Contains("old("))
        {
            return null;
        }
        try
        {
            var binder = new Binder(unit, scope with { Annotation = equation, Heap = Machine.Heap });
            var value = binder.BindValue(syntax).Value;
            if (value.Type.IsNumeric() && call.Method.TypeOf() is var type && value.Type.Format() != type.Format() || value.Type.IsNullable() != call.Method.TypeOf().IsNullable()) return null;
            Assume(And(binder.Facts));
            return Known(value.Term, call.Method.TypeOf());
        }
        catch (PredicateException)
        {
            return null;
        }
    }

    private void ApplyWrite(WriteTarget target, CallSite call, Term? self, List<Term> passed, Scope before)
    {
        if (target.Position < -1 || (target.Position == -1 && self is null) || (target.Position >= 0 && call.Method.Parameters[target.Position].RefKind is RefKind.Ref or RefKind.Out)) return;
        var argument = target.Position < 0 ? call.Receiver! : call.Arguments[target.Position];
        var type = argument.Source?.WithoutConversions().Type is { } own && own.ContainerOf() != Container.None && own.IsSpan() == argument.Value.Type.IsSpan() ? own : argument.Value.Type;
        var term = target.Position < 0 ? self! : passed[target.Position];
        var regions = target.Regions(_world, type);
        var changed = Eq(Each, type.IsSpan() || (target.Position < 0 && call.Method.MayMutateReceiver()) ? Apply(Builtins.Target, term) : term);
        if (target.Part is Microsoft.CodeAnalysis.CSharp.Syntax.ElementAccessExpressionSyntax { ArgumentList.Arguments: { Count: 1 } index } && Collections.IsIndexed(type) && !type.IsSpan()
            && target.Source.ParameterNames.ToList().IndexOf(index[0].ToString()) is >= 0 and var position)
        {
            Write(Types.Elements(type.ElementType()), term, before.Arguments[position].Term, Any(type.ElementType(), null));
            changed = False;
        }

        // A view shows the contents of another collection, so a write to either may show in the other. A stream writes the buffer that it keeps.
        if (type.IsLibrary() && type.AndBases().Any(super => super.Name is "Stream" or "BinaryWriter" or "StreamWriter"))
            Forget(WriteSet.Of(Types.Elements(_world.Compilation.GetSpecialType(SpecialType.System_Byte))), Machine.IsVisible(Each));
        var others = type.IsSpan() || (type.ContainerOf() == Container.None && type?.Name != "StringWriter") ? False : Machine.IsVisible(term) & Machine.IsVisible(Each) & (Apply(Builtins.IsView, Each) | (type.IsPlainCollection() ? False : Apply(Builtins.IsView, term)));
        Forget(regions, changed | (regions.Everything ? False : others));
    }

    private void ApplyEffects(Effects effects, Term? receiver, ITypeSymbol? mutatedStruct = null, Term? spared = null)
    {
        var visible = Machine.IsVisible(Each);
        Forget(effects.Anywhere, visible & (spared ?? True));
        if (!effects.IsUnknown)
        {
            Forget(effects.Owned, !IsNull(Apply(Builtins.Owner, Each)));
            if (!effects.WritesNothing) Forget(Builtins.Contents, visible & Apply(Builtins.IsView, Each));
        }
        if (mutatedStruct is not null) Write(Types.Pointer(mutatedStruct), receiver!, Terms.Slot, Any(mutatedStruct, "the struct after the call"));
        else Forget(effects.OnThis, receiver is null ? visible : Eq(Each, receiver));
        if (effects.MayThrow) Emit(new MayThrow());
    }

    /// <summary>Code runs here that is not a call of a named member.</summary>
    private void RunOtherCode(Effects effects, Location? site)
    {
        bool leavesObject = site is not null && (effects.IsUnknown || effects.Touched.Contains(OwnType));
        if (leavesObject) ProveObject(site!, "when other code runs");
        Outside(leavesObject, () =>
        {
            ApplyEffects(effects, null);
            return 0;
        });
    }

    /// <summary>Code outside the object leaves its invariant in order, whether it returns or throws.</summary>
    private Term Outside(bool leavesObject, Func<Term> code)
    {
        if (!leavesObject || !HasInvariant) return code();
        var result = OnFailure(AssumeInvariant, code);
        AssumeInvariant();
        return result;
    }

    /// <summary>An <c>await</c> or a <c>yield</c>: anything may happen before the method goes on.</summary>
    private void Suspend(Location? site)
    {
        if (site is not null) ProveObject(site, "when the method is suspended");
        // It is also possible that nothing happens.
        Abstract(() => Forget(WriteSet.All, Machine.IsVisible(Each)), () => { });
        AssumeInvariant();
    }

    private Term LowerAwait(IAwaitOperation wait)
    {
        var awaited = wait.Operation is IInvocationOperation { TargetMethod.Name: "ConfigureAwait", Instance: { } configured } call && configured.Type.IsTask() && call.Arguments.All(argument => argument.Value.ConstantValue.Value is bool) ? configured : wait.Operation;
        var task = ValueOf(awaited);
        Publish(task);
        Suspend(At(wait));
        Emit(new MayThrow());
        if (task.Type.IsTask()) Assume(Apply(Builtins.Succeeds, task.Term));
        else CallUnseen(Names.MembersOf(task.Type, "GetAwaiter").OfType<IMethodSymbol>().FirstOrDefault(), task, At(wait));
        return task.Type.IsTask() && task.Type.Argument() is { } type ? Known(Apply(Builtins.Result, task.Term), type) : Any(wait.Type, $"the result of {Quote(wait)}", isExternal: true);
    }
}
