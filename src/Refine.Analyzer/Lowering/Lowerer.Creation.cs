namespace Refine.Analyzer.Lowering;

// New objects, structs and data values.
internal sealed partial class Lowerer
{
    private static readonly Symbol FinishedTask = new("finished task", SymbolKind.Constructor) { Selectors = [Builtins.Result] };

    private Term LowerObjectCreation(IObjectCreationOperation creation)
    {
        if (creation.Constructor is not { } constructor || creation.Type is not INamedTypeSymbol type) return LowerUnknown(creation);
        var arguments = ArgumentsOf(creation.Arguments, constructor, At(creation));
        var made = type.IsValueType && constructor.IsImplicitlyDeclared && arguments.Count == 0 ? ZeroOf(type, creation.Initializer is null ? At(creation) : null)
            : Call(new(constructor, null, arguments, At(creation)) { Operation = creation, IsVirtual = false });
        return creation.Initializer is null ? made : Initialize(new(made, type), creation.Initializer, type.IsValueType && constructor.IsImplicitlyDeclared, At(creation));
    }

    /// <summary>The constructor of a data type, a tuple or the like, applied.</summary>
    private Term? TryConstruct(CallSite call)
    {
        var type = call.Method.ContainingType;
        if (call.IsChained) return null;
        if (type.IsNullable() && call.Arguments.Count == 1) return Apply(Builtins.Some, call.Arguments[0].Value.Term);
        if (type.Is("ValueTask", "System.Threading.Tasks") && call.Arguments.Count == 1 && type.Arity == 1)
            return call.Method.OriginalDefinition.Parameters[0].Type is ITypeParameterSymbol ? Apply(FinishedTask, call.Arguments[0].Value.Term) : call.Arguments[0].Value.Type.IsTask() ? call.Arguments[0].Value.Term : null;
        if (type.IsTuple()) return call.Arguments.Count < 8 ? Tuple([.. call.Arguments.Select(argument => argument.Value.Term)]) : null;
        return _world.Layouts.Of(type) is { IsPositional: true } && (_world.Layouts.PrimaryConstructor(type) is { } primary ? Types.SameDefinition(primary, call.Method) : call.Arguments.Count == 0)
            ? Construct(type, call.Arguments, "REF001", call.Site) : null;
    }

    /// <summary>Proves the annotations of each part, with a new predicate for each predicate parameter.</summary>
    private Term Construct(INamedTypeSymbol type, IReadOnlyList<Argument> arguments, string id, Location site, Func<ISymbol, Annotation, bool>? needsProof = null)
    {
        var (layout, parts) = (_world.Layouts.Of(type)!, _world.Layouts.PartsOf(type));
        var predicates = Relations.Declare(_world, _world.Contracts.PredicatesOf(type), type, _ => [Infer()]);
        unit.NoteData(type);
        List<Term> values = [.. arguments.Select(argument => Snapshot(argument.Value.Term))];
        var made = new Value(Apply(layout.Constructor, values), type);
        for (int i = 0; i < parts.Count; i++)
        {
            var annotations = _world.Contracts.OfState(parts[i]).Where(annotation => needsProof?.Invoke(parts[i], annotation) != false || predicates.Count > 0 || annotation.IsAboutFunction);
            values[i] = Prove(SlotOf(annotations, parts[i].TypeOf(), new(parts[i]) { This = made, Predicates = predicates }), new Value(values[i], parts[i].TypeOf()),
                new(id, arguments[i].Site, id == "REF001" ? $"Argument '{parts[i].Name}'" : $"The value of '{parts[i].Name}'") { Source = arguments[i].Source })!;
        }
        made = made with { Term = Apply(layout.Constructor, values) };
        if (_world.Layouts.PrimaryConstructor(type) is { } primary && id == "REF001")
            Prove(SlotOf(_world.Contracts.Of(primary).Requires, null, new(primary) { Arguments = [.. arguments.Select(argument => argument.Value)] }), null, new(id, site, $"The new '{type.Name}'"));
        ProveInvariant(site, "of the new value", made, isNew: true);
        var result = Snapshot(made.Term);
        GivePredicates(new(result, type), predicates);
        Assume(unit.ContentsOf(new(result, type), type, values));
        return result;
    }

    /// <summary>Fixes the predicate parameters of a new value.</summary>
    private void GivePredicates(Value made, ImmutableDictionary<string, PredicateParameter> predicates)
    {
        foreach (var pair in predicates.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            var formals = Relations.FormalsFor(pair.Value.Types.Count);
            Know(new Relation(unit.NameOf(pair.Key), made.Term, formals, pair.Value.Apply([.. formals.Select(formal => formal.Term)]), Relations.VarianceOf(_world, made.Type!, pair.Key)), false);
        }
    }

    private Term LowerWith(IWithOperation copy)
    {
        var original = ValueOf(copy.Operand);
        Dereference(original);
        if (original.Type is not INamedTypeSymbol type) return LowerUnknown(copy);
        if (type.IsValueType || _world.Layouts.Of(type) is not null) return Initialize(original, copy.Initializer, false, At(copy));

        // A copy constructor that the user wrote may do anything.
        var made = new Value(NewObject(type.IsSealed ? Types.Runtime(type) : null), type);
        if (type.AndBases().Any(super => super.InstanceConstructors.Any(constructor => constructor.Parameters.Length == 1 && Types.Same(constructor.Parameters[0].Type, super) && !constructor.IsImplicitlyDeclared && !constructor.HasAttribute("CompilerGeneratedAttribute"))))
        {
            Publish(original);
            Publish(made);
            RunOtherCode(Effects.Unknown, At(copy));
        }
        else
        {
            foreach (var state in type.AndBases().SelectMany(super => _world.Layouts.StateOf(super))) Write(_world.Layouts.RegionOf(state), made.Term, Terms.Slot, AsInt(ReadState(original, state)));
        }
        return Initialize(made, copy.Initializer, false, At(copy));
    }

    /// <summary>Runs an initializer, and then proves once what names a member that it changed.</summary>
    private Term Initialize(Value start, IObjectOrCollectionInitializerOperation initializer, bool isFromZero, Location site)
    {
        var type = (INamedTypeSymbol)start.Type!;
        var stores = initializer.Initializers.OfType<ISimpleAssignmentOperation>().Where(store => store.Target is IMemberReferenceOperation).ToList();
        var changed = stores.Select(store => ((IMemberReferenceOperation)store.Target).Member.Name).ToImmutableHashSet();
        bool IsAffected(ISymbol part, Annotation annotation) => isFromZero || changed.Contains(part.Name) || annotation.Syntax?.DescendantTokens().Any(token => changed.Contains(token.ValueText) || (token.Text is not "v" && Names.MembersOf(type, token.ValueText).Any(named => named is IMethodSymbol or IPropertySymbol && _world.Layouts.PartOf(type, named) < 0))) == true;

        if (_world.Layouts.Of(type) is { IsPositional: true } && !type.IsTuple() && stores.Count == initializer.Initializers.Length && stores.TrueForAll(store => _world.Layouts.PartOf(type, ((IMemberReferenceOperation)store.Target).Member) >= 0))
        {
            List<Argument> parts = [.. _world.Layouts.PartsOf(type).Select(part => new Argument(new(changed.Contains(part.Name) ? 0 : isFromZero ? Intrinsics.Read(_world, start, part, Machine.Heap) : ReadState(start, part), part.TypeOf()), site))];
            foreach (var store in stores)
            {
                int part = _world.Layouts.PartOf(type, ((IMemberReferenceOperation)store.Target).Member);
                if (!isFromZero && !type.IsAnonymousType) ReadState(start, _world.Layouts.PartsOf(type)[part]);
                parts[part] = new(ValueOf(store.Value), At(store.Value)) { Source = store.Value };
            }
            return type.IsAnonymousType ? Tuple([.. parts.Select(part => part.Value.Term)]) : Construct(type, parts, "REF002", site, IsAffected);
        }

        bool hasRules = _world.Contracts.InvariantsOf(type).Count > 0 || type.AndBases().SelectMany(super => _world.Layouts.StateOf(super)).Any(state => _world.Contracts.OfState(state).Any(annotation => isFromZero || IsRelational(state, annotation)));
        var constructing = Snapshot(Machine.Constructing);
        if (hasRules && !isFromZero)
        {
            foreach (var state in type.AndBases().SelectMany(super => _world.Layouts.StateOf(super)).Where(state => !IsRequired(state))) ReadState(start, state);
            if (!type.AndBases().SelectMany(super => _world.Layouts.StateOf(super)).Any(IsRequired)) Assume(unit.InvariantOf(start, Machine.Heap));
        }
        if (hasRules) Emit(new Assign(Machine.Constructing, type.IsValueType ? Unit.SomeStruct : start.Term));
        var place = Copy(start);
        RunInitializers(place, initializer, hasRules);
        var result = start with { Term = place.Read() };
        if (!hasRules) return result.Term;
        foreach (var state in type.AndBases().SelectMany(super => _world.Layouts.StateOf(super)))
        {
            ProveState(result, state, site, annotation => IsAffected(state, annotation) && (IsRelational(state, annotation) || !changed.Contains(state.Name)));
            Prove(unit.InferredOf(result, state, Intrinsics.Read(_world, result, state, Machine.Heap), Machine.Heap), null);
        }
        ProveInvariant(site, "after the initializer", result, isNew: true);
        Emit(new Assign(Machine.Constructing, constructing));
        return result.Term;
    }

    private static bool IsRequired(ISymbol state) => state is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    private void RunInitializers(Place target, IObjectOrCollectionInitializerOperation initializer, bool defersChecks)
    {
        _receivers.Push(target);
        if (defersChecks) _initializing.Add(target);
        bool table = initializer.Initializers.Length > LongestSpelledArray && initializer.Type.IsPlainCollection() && initializer.Initializers.All(IsPlainAddition);
        foreach (var argument in table ? initializer.Initializers.SelectMany(AddedBy) : []) Publish(ValueOf(argument));
        // Of a long table nothing is kept.
        if (table) Forget(Builtins.Contents, Eq(Each, target.Read()));
        foreach (var step in table ? [] : initializer.Initializers.AsEnumerable())
        {
            if (step is IMemberInitializerOperation nested) RunInitializers(PlaceOf(nested.InitializedMember), nested.Initializer, false);
            else Lower(step);
        }
        _initializing.Remove(target);
        _receivers.Pop();
    }

    private static IEnumerable<IOperation> AddedBy(IOperation step) => step is ISimpleAssignmentOperation store ? AddedBy(store.Target).Append(store.Value) : step.ChildOperations.OfType<IArgumentOperation>().Select(argument => argument.Value);

    private bool IsPlainAddition(IOperation step) => ((step as ISimpleAssignmentOperation)?.Target ?? step).Callees().ToList() is { Count: 1 } callees && _world.Contracts.Of(callees[0]) is { IsSpecified: true, HasPreconditions: false }
        && callees[0].Name is "Add" or "set_Item";

    /// <summary>The zero value of a type. With a site, that of a struct has to meet the struct's annotations.</summary>
    private Term ZeroOf(ITypeSymbol? type, Location? site, int depth = 0)
    {
        if (type.Format() is { } format) return format == FloatFormat.Decimal ? Literal(0m) : Literal(0d);
        if (type is ITypeParameterSymbol { IsReferenceType: false })
            return Abstract(Sort.Int, () => new Symbol($"default {type.ToDisplayString()}", SymbolKind.Function), () => Ite(Machine.HasOddZero, Any(null, null), 0));
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Struct } named || type.IsInteger() || type.IsBool() || type.IsNullable() || depth > 6) return depth > 6 ? Any(type, null) : As(type.Sort(), 0);
        if (type.IsSpan()) return Collections.Span(0, 0, 0);
        if (type.Is("Index") || type.Is("Range")) return type.Is("Index") ? Tuple([0, 0]) : Tuple([Tuple([0, 0]), Tuple([0, 0])]);
        Term zero = _world.Layouts.Of(type) is { } layout ? Apply(layout.Constructor, [.. _world.Layouts.PartsOf(type).Select(part => ZeroOf(part.TypeOf(), site, depth + 1))]) : new Symbol($"default {type.ToDisplayString()}", SymbolKind.Function);
        if (type.IsLibrary()) return zero;
        if (!zero.Is(SymbolKind.Constructor)) Assume(And(_world.Layouts.StateOf(named).Select(part => Eq(Intrinsics.Read(_world, new(zero, type), part, Machine.Heap), AsInt(ZeroOf(part.TypeOf(), site, depth + 1))))));
        if (site is not null) ProveStruct(new(zero, type), site, $"the zero value of '{type.Name}'");
        return zero;
    }

    /// <summary>Generic code that may make up a value of its type argument may make the zero value of a struct.</summary>
    private void ProveZeroValues(CallSite call, Contract contract)
    {
        var (method, definition) = (call.Method, call.Method.OriginalDefinition);
        var made = _world.IsSource(method) && !contract.IsSpecified
            ? method.TypeArguments.Where((argument, i) => HasRules(argument) && !_world.Parametricity.IsParametric(method, i))
                .Concat(method.MethodKind != MethodKind.Constructor || call.IsChained ? [] : method.ContainingType.TypeArguments.Where((_, i) => _world.Layouts.StateOf(definition.ContainingType).Any(state => Types.Same(state.TypeOf(), definition.ContainingType.TypeParameters[i]) && state is not IParameterSymbol
                    && _world.Layouts.ParameterOf(state) is null && !IsRequired(state) && _world.Layouts.UsageIn(state).InitializerOf(state) is null && !_world.Layouts.UsageIn(state).UsesOf(state).Any(use => use.Use.IsWritten() && Types.SameDefinition(use.Member, method)))))
            : definition.ReturnType is ITypeParameterSymbol && (method.Name.EndsWith("OrDefault", StringComparison.Ordinal) || method.Name is "Find" or "FindLast") && !definition.Parameters.Any(parameter => parameter.Name == "defaultValue") ? [method.ReturnType]
            : method.ContainingType.SpecialType == SpecialType.System_Array && method.Name is "Clear" or "Resize" || (method.ContainingType.IsSpan() && method.Name == "Clear")
                ? [(call.Receiver ?? call.Arguments[0]).Source?.WithoutConversions().Type.ElementType()!] : [];
        foreach (var type in made.Where(HasRules)) Aside(() => ZeroOf(type, call.Site));
    }

    private bool HasRules(ITypeSymbol? type) => type is INamedTypeSymbol { TypeKind: TypeKind.Struct } named && (named.IsTupleType ? Layouts.TupleTypes(named).Any(HasRules)
        : !named.IsLibrary() && (_world.Contracts.InvariantsOf(named).Count > 0 || _world.Layouts.StateOf(named).Any(state => _world.Contracts.OfState(state).Count > 0)));

    private void ProveStruct(Value value, Location site, string which)
    {
        if (value.Type is INamedTypeSymbol { IsTupleType: true } tuple && Layouts.TupleTypes(tuple) is var parts)
            for (int i = 0; i < parts.Count; i++) ProveStruct(new(Layouts.Tuple(parts.Count).Select(value.Term, i), parts[i]), site, which);
        if (value.Type is not INamedTypeSymbol { TypeKind: TypeKind.Struct } type || type.IsLibrary()) return;
        var constructing = Snapshot(Machine.Constructing);
        Emit(new Assign(Machine.Constructing, Unit.SomeStruct));
        foreach (var state in _world.Layouts.StateOf(type)) ProveState(value, state, site, annotation => annotation.Kind == "Refine", $"In {which}, '{state.Name}'");
        ProveInvariant(site, $"for {which}", value, isNew: true);
        Emit(new Assign(Machine.Constructing, constructing));
    }
}
