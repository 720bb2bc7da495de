namespace Refine.Analyzer.Lowering;

// Function values. A closure is typed where it is called. Where it leaves under a contract it is checked against that, and otherwise against every use.
internal sealed partial class Lowerer
{
    private static bool UsesThis(IOperation? code) => code?.DescendantsAndSelf().Any(part => part.IsThis() || part is IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction }
        || part is IParameterReferenceOperation { Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } }) == true;

    private static IMethodSymbol InvokeOf(ITypeSymbol type) => ((INamedTypeSymbol)type).DelegateInvokeMethod!;

    private List<Term> Environment(IMethodSymbol function) =>
        [.. HasThis ? [Snapshot(ThisVariable)] : Array.Empty<Term>(), .. storage.CapturesOf(function).Where(IsVariable).Select(variable => Snapshot(VariableOf(variable)))];

    private Term MakeClosure(Procedure code, IMethodSymbol signature, IReadOnlyList<Term> captured)
    {
        string name = FormattableString.Invariant($"function{unit.NextName()}");
        return Apply(new(name, SymbolKind.Constructor)
        {
            Display = code.Name,
            Selectors = [.. captured.Select((_, i) => new Symbol(FormattableString.Invariant($"{name}.{i}"), SymbolKind.Function))],
            Meaning = new Closure(code, unit.Define("any caller", () => Helper().LowerEscape(signature)), signature.Parameters.Length),
        }, captured);
    }

    private Term ClosureOf(IMethodSymbol lambda)
    {
        var environment = Environment(lambda);
        if (HasThis && !UsesThis(storage.CodeOf(lambda))) environment[0] = Builtins.Null;
        var contract = _world.Contracts.Of(lambda);
        var code = unit.ProcedureOf(lambda, purpose == Purpose.Definition ? purpose : Purpose.Callee, storage);
        return contract.HasPreconditions ? Forward(lambda, lambda, null, lambda.Locations[0]) : MakeClosure(code, lambda, environment);
    }

    private Term LowerDelegateCreation(IDelegateCreationOperation creation)
    {
        if (creation.Type is not INamedTypeSymbol { DelegateInvokeMethod: { } invoke }) return LowerUnknown(creation);
        Term function;
        if (creation.Target is IMethodReferenceOperation group)
        {
            var receiver = group.Instance is null || group.Method.IsLocal() ? (Value?)null : ValueOf(group.Instance);
            if (receiver is { } target && !group.Method.IsExtensionMethod) Dereference(target);
            function = Forward(group.Method, invoke, receiver, At(group), group.IsVirtual);
        }
        else
        {
            function = Lower(creation.Target);
            if (creation.Target.Type.IsDelegate() && _world.Contracts.Of(InvokeOf(creation.Target.Type!)).Annotations.Any()) function = Forward(InvokeOf(creation.Target.Type!), invoke, new(function, creation.Target.Type), At(creation), true);
        }
        return _world.Contracts.Of(invoke).Annotations.Any() ? ProveSignature(invoke, new(function, creation.Type), creation) : function;
    }

    /// <summary>A function that calls a method, whose preconditions are then the affair of the conversion.</summary>
    private Term Forward(IMethodSymbol target, IMethodSymbol signature, Value? receiver, Location site, bool isVirtual = false)
    {
        var inner = Helper();
        var self = inner.NewVariable(null);
        List<Symbol> environment = [.. HasThis ? [ThisVariable] : Array.Empty<Symbol>(), .. storage.CapturesOf(target).Where(IsVariable).Select(VariableOf)];
        List<Symbol> parameters = [.. signature.Parameters.Select(parameter => inner.NewVariable(parameter.RefKind == RefKind.None ? parameter.Type : null))];
        var arguments = parameters.Select((parameter, i) => new Argument(new(parameter, signature.Parameters[i].Type), site) { Place = signature.Parameters[i].RefKind == RefKind.None ? null : inner.PlaceAt(parameter, signature.Parameters[i].Type) }).ToList();
        var instance = receiver is { } bound ? new Argument(bound with { Term = self }, site) : null;
        if (instance is not null && target.IsStatic) (arguments, instance) = ([instance, .. arguments], null);
        if (target.IsLocal()) inner.AssumeInvariant();
        else if (instance is not null && unit.Owns(target)) inner.Assume(unit.InvariantOf(instance.Value, Machine.Heap));
        var result = arguments.Count == target.Parameters.Length ? inner.Call(new(target, instance, arguments, site) { IsVirtual = isVirtual, IsConversion = true }) : inner.Any(target.ReturnType, null);
        if (target.IsLocal()) inner.ProveInvariant(site, $"after '{target.Title()}'");
        inner.End(new Return(result));
        var body = inner.Finish([self, .. environment, .. parameters]);
        return MakeClosure(unit.Define(target.Title(), () => body), signature, [receiver?.Term ?? 0, .. environment.Select(symbol => Snapshot(symbol))]);
    }

    /// <summary>Time passes before a function is called: the heap may be any, and a constructor has ended.</summary>
    private void PassTime(Effects? meanwhile)
    {
        if (meanwhile is not null)
        {
            ApplyEffects(meanwhile with { MayThrow = false }, null);
            return;
        }
        Forget(WriteSet.All, Machine.IsVisible(Builtins.Each));
        If(!IsNull(Machine.Constructing), () =>
        {
            Forget(WriteSet.Of(_world.Layouts.StateOf(OwnType).Concat(_world.Layouts.StateOf(OwnType, true)).Select(_world.Layouts.RegionOf)), Eq(Builtins.Each, Machine.Constructing));
            Emit(new Assign(Machine.Constructing, 0));
        });
    }

    private List<Value> AnyArguments(IMethodSymbol signature, bool isChosen = false) => [.. signature.Parameters.Select(parameter =>
        new Value(Any(parameter.RefKind == RefKind.None ? parameter.Type : null, Microsoft.CodeAnalysis.CSharp.SyntaxFacts.IsValidIdentifier(parameter.Name) && signature.IsLocal() ? $"'{parameter.Name}'" : "the function's argument", isExternal: true,
            isChosen && parameter.RefKind == RefKind.None ? new(parameter.Name, () => unit.Shapes.Of(parameter.Type)) { IsLater = true } : null), parameter.RefKind == RefKind.None ? parameter.Type : null))];

    private Body LowerEscape(IMethodSymbol signature)
    {
        var function = NewVariable(null);
        PassTime(null);
        var arguments = AnyArguments(signature);
        foreach (var argument in arguments) Know(new(argument.Type, []), argument);
        var result = new Value(Invoke(function, arguments, signature, new("REF001", signature.Locations.FirstOrDefault(location => location.IsInSource) ?? member.Locations[0])), signature.ReturnType);
        Publish(result);
        return Finish([function]);
    }

    private Term Invoke(Term function, IReadOnlyList<Value> arguments, IMethodSymbol signature, Check blame)
    {
        var result = NewSymbol(SymbolKind.Temporary, signature.RefKind == RefKind.None ? signature.ReturnType.Sort() : Sort.Int);
        Emit(new Invoke(result, function, [.. arguments.Select(argument => argument.Term)], unit.Define("an unknown function", () =>
        {
            var inner = Helper();
            List<Symbol> parameters = [inner.NewVariable(null), .. arguments.Select(argument => inner.NewVariable(argument.Type))];
            inner.End(new Return(inner.CallUnknownFunction(parameters.Skip(1).Zip(arguments, (parameter, argument) => argument with { Term = parameter }), signature)));
            return inner.Finish(parameters);
        }), blame));
        return result;
    }

    private Term CallUnknownFunction(IEnumerable<Value> arguments, IMethodSymbol signature)
    {
        foreach (var argument in arguments) Publish(argument);
        ApplyEffects(Effects.Unknown, null);
        return Any(signature.RefKind == RefKind.None ? signature.ReturnType : null, "the result of the delegate", isExternal: true);
    }

    /// <summary>A function that stands for another and does just what the contract says.</summary>
    /// <param name="isCondition">Whether the function is an input, which a run has to see keep the contract.</param>
    private Term WrapInContract(Slot slot, Value function, bool isCondition)
    {
        var (inner, signature) = (Helper(), InvokeOf(slot.Type!));
        var raw = inner.NewVariable(null);
        List<Symbol> parameters = [.. signature.Parameters.Select(parameter => inner.NewVariable(parameter.RefKind == RefKind.None ? parameter.Type : null))];
        var arguments = parameters.Select((parameter, i) => new Value(parameter, signature.Parameters[i].RefKind == RefKind.None ? signature.Parameters[i].Type : null)).ToList();
        var (requires, inputs, output) = Applied(slot, [.. arguments.Select((argument, i) => argument.Type is null ? new(inner.PlaceAt(argument.Term, signature.Parameters[i].Type).Read(), signature.Parameters[i].Type) : argument)]);
        var blame = new Blame("REF001", null, "The function's argument");
        inner.Prove(requires, null, blame);
        var passed = arguments.Select((argument, i) => argument with { Term = inner.Prove(inputs[i], argument, blame)! }).ToList();
        var result = inner.Abstract(signature.ReturnType.Sort(), () => inner.CallUnknownFunction(passed, signature), () => inner.Invoke(raw, arguments, signature, new("REF001", member)));
        var (awaited, subject) = Awaited(output, result);
        var known = inner.Know(awaited, subject, isCondition, isLater: output.Type.IsTask());
        inner.End(new Return(output.Type.IsTask() ? result : known));

        List<Symbol> environment = [.. slot.Refinements.SelectMany(refinement => refinement.Scope.Terms()).Concat(slot.Generic?.Flows.Uses ?? []).SelectMany(term => term.Subterms())
            .Where(term => term.Is(SymbolKind.Variable) || term.Is(SymbolKind.Temporary)).Select(term => term.Symbol!).Where(symbol => !Machine.Shared.Contains(symbol)).Distinct()];
        var body = inner.Finish([raw, .. environment, .. parameters]);
        var wrapper = MakeClosure(unit.Define("a function's contract", () => body), signature, [function.Term, .. environment.Select(symbol => symbol.Term)]);
        return Snapshot(Ite(IsNull(function.Term), Builtins.Null, wrapper));
    }

    /// <summary>Checks a function against a contract, by calling it with every argument that the contract allows.</summary>
    private Term ProveFunction(Slot slot, Value function, Blame blame)
    {
        var signature = InvokeOf(slot.Type!);
        return Examine(function, signature, blame, slot.Generic is null && !blame.IsLibrary && slot.Refinements.Any(refinement => refinement.Syntax is not null), (arguments, call) =>
        {
            var (requires, inputs, output) = Applied(slot, [.. arguments.Select((argument, i) => argument.Type is null ? new(PlaceAt(argument.Term, signature.Parameters[i].Type).Read(), signature.Parameters[i].Type) : argument)]);
            foreach (var requirement in requires.Refinements) AssumeCondition(requirement.Scope, requirement.Syntax);
            var result = call([.. arguments.Select((argument, i) => argument with { Term = Know(inputs[i], argument) })]);
            var (awaited, subject) = Awaited(output, result);
            return answering => Publish(subject with { Term = Prove(awaited, subject, answering)! });
        });
    }

    /// <summary>Checks a function against the annotations of a delegate type.</summary>
    private Term ProveSignature(IMethodSymbol invoke, Value function, IOperation source)
    {
        var predicates = Relations.Declare(_world, _world.Contracts.PredicatesOf(function.Type), function.Type!, _ => [Infer()]);
        var fitted = function with { Term = ProveSignature(invoke, function, source, predicates) };
        GivePredicates(fitted, predicates);
        return fitted.Term;
    }

    private Term ProveSignature(IMethodSymbol invoke, Value function, IOperation source, ImmutableDictionary<string, PredicateParameter> predicates) => Examine(function, invoke, new("REF009", At(source), "The function") { Source = source }, predicates.IsEmpty, (arguments, call) =>
    {
        var contract = _world.Contracts.Of(invoke);
        var scope = new Scope(invoke) { Arguments = Current(), Heap = Snapshot(Machine.Heap), Predicates = predicates };
        foreach (var requirement in contract.Requires) AssumeCondition(scope with { Annotation = requirement }, requirement.Syntax);
        var known = scope.Arguments.Select((argument, i) => invoke.Parameters[i].RefKind == RefKind.Out ? argument.Term : Know(SlotOf(contract.Parameters[i], argument.Type, scope), argument, isCondition: true)).ToList();
        var result = call([.. arguments.Select((argument, i) => argument.Type is null ? argument : argument with { Term = known[i] })]);
        var after = scope with { Arguments = Current(), Heap = Machine.Heap, Old = scope };
        var (awaited, subject) = Awaited(SlotOf(contract.Result, invoke.ReturnsVoid ? null : invoke.ReturnType, after), result);
        return answering =>
        {
            foreach (var parameter in invoke.Parameters.Where(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out))
                Prove(SlotOf(contract.Parameters[parameter.Ordinal], parameter.Type, after), after.Arguments[parameter.Ordinal], answering with { Subject = $"'{parameter.Name}'" });
            Publish(subject with { Term = Prove(awaited, subject, answering)! });
            Prove(SlotOf(contract.Ensures, null, after), subject, answering);
        };

        List<Value> Current() => [.. arguments.Select((argument, i) => argument.Type is null ? new(PlaceAt(argument.Term, invoke.Parameters[i].Type).Read(), invoke.Parameters[i].Type) : argument)];
    });

    /// <param name="isReal">Whether the contract says exactly which calls are allowed, so that a run may try one.</param>
    private Term Examine(Value function, IMethodSymbol signature, Blame blame, bool isReal, Func<List<Value>, Func<List<Value>, Term>, Action<Blame>> test)
    {
        var written = blame.Source?.WithoutDelegateCreation();
        var site = blame.Site ?? member.Locations[0];
        Publish(function, isChecked: true);
        Aside(() =>
        {
            Assume(!IsNull(function.Term));
            Abstract(() => PassTime(blame.Meanwhile), () => { });
            string id = written is IMethodReferenceOperation ? "REF009" : blame.IsLibrary ? "REF001" : blame.Id;
            var demand = test(AnyArguments(written is IAnonymousFunctionOperation own ? own.Symbol : signature, isReal), arguments => Invoke(function.Term, arguments, signature, new(id, site)));
            var returns = (written as IAnonymousFunctionOperation)?.Body.Within().OfType<IReturnOperation>().Select(exit => exit.ReturnedValue).OfType<IOperation>().ToList() ?? [];
            if (returns.Count <= 1 || ((IAnonymousFunctionOperation)written!).Symbol.IsAsync)
            {
                demand(returns.Count == 1 ? new("REF002", At(returns[0]), "The function's result") { Source = returns[0] } : new(id, written is IMethodReferenceOperation ? At(written) : blame.Site, "The function's result"));
                return;
            }
            var last = Snapshot(Machine.LastReturn);
            foreach (var value in returns) If(Eq(last, value.Syntax.SpanStart), () => demand(new("REF002", At(value), "The function's result") { Source = value }));
        }, isReal ? AsideKind.Real : AsideKind.Checking);
        return Abstract(Sort.Int, () =>
        {
            var opaque = Any(null, "the function");
            Assume(Eq(IsNull(opaque), IsNull(function.Term)));
            return opaque;
        }, () => function.Term);
    }
}
