using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

// What can be assigned, and variables as such places.
internal sealed partial class Lowerer
{
    private readonly Stack<Place> _receivers = new(), _accessed = new();

    private Place PlaceOf(IOperation operation) => operation switch
    {
        IParenthesizedOperation inner => PlaceOf(inner.Operand),
        IDeclarationExpressionOperation declaration => PlaceOf(declaration.Expression),
        ILocalReferenceOperation local => PlaceOfVariable(local.Local),
        IParameterReferenceOperation parameter => PlaceOfParameter(parameter.Parameter),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } when HasThis => ThisPlace(),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver or InstanceReferenceKind.PatternInput } when _receivers.Count > 0 => _receivers.Peek(),
        IInstanceReferenceOperation => Copy(new(Any(operation.Type, null), operation.Type)),
        IConditionalAccessInstanceOperation when _accessed.Count > 0 => _accessed.Peek(),
        IFieldReferenceOperation field => PlaceOfField(field),
        IEventReferenceOperation @event => PlaceOfState(@event.Instance is null ? null : Holder(@event.Instance), @event.Event),
        IPropertyReferenceOperation property => PlaceOfProperty(property),
        IArrayElementReferenceOperation element => PlaceOfElement(element),
        IImplicitIndexerReferenceOperation index => PlaceOfImplicitIndex(index),
        IInlineArrayAccessOperation access => PlaceOfInlineElement(access),
        IInvocationOperation { TargetMethod.RefKind: not RefKind.None } call => PlaceAt(LowerInvocation(call), call.Type) with { IsReadOnly = call.TargetMethod.RefKind != RefKind.Ref },
        IConditionalOperation { IsRef: true, WhenFalse: { } otherwise } choice => PlaceAt(Choose(Lower(choice.Condition), Sort.Int, () => AddressOf(choice.WhenTrue), () => AddressOf(otherwise)), choice.Type),
        ISimpleAssignmentOperation { IsRef: true } assignment => PlaceAt(Retarget(assignment), assignment.Type),
        IDiscardOperation => new(() => Any(operation.Type, null), (_, _) => { }),
        { Kind: OperationKind.None, Syntax: PrefixUnaryExpressionSyntax or ElementAccessExpressionSyntax } => PlaceAt(AnyAddress(operation), operation.Type),
        IConditionalAccessInstanceOperation => Copy(new(LowerUnknown(operation), operation.Type)),
        _ => Copy(ValueOf(operation)),
    };

    private Term AnyAddress(IOperation dereference)
    {
        foreach (var operand in dereference.ChildOperations) Lower(operand);
        return Any(null, null, isExternal: true);
    }

    /// <summary>A place that nothing else can see.</summary>
    private Place Copy(Value value)
    {
        var copy = NewVariable(value.Type);
        if (value.Type?.IsValueType != true) return new(() => value.Term, (_, _) => { });
        Emit(new Assign(copy, value.Term));
        return new(() => Snapshot(copy), (changed, _) => Emit(new Assign(copy, changed)));
    }

    /// <summary>The object or the struct whose member is meant.</summary>
    private (Place Place, ITypeSymbol? Type) Holder(IOperation instance) => (instance.Type?.IsValueType == true || instance.IsThis() ? PlaceOf(instance) : Copy(ValueOf(instance)), instance.Type);

    private Place PlaceAt(Term pointer, ITypeSymbol? type)
    {
        pointer = Snapshot(pointer);
        return new(() => Known(Select(Types.Pointer(type), Machine.Heap, pointer), type), (value, _) =>
        {
            Publish(new(value, type));
            Write(Types.Pointer(type), pointer, Terms.Slot, value);
        })
        { Address = () => pointer };
    }

    /// <summary>An address that may be kept, so that anything may be stored through it later.</summary>
    private Term AddressOf(IOperation operation, bool isWritable = true)
    {
        var place = PlaceOf(operation);
        if (isWritable && !place.IsReadOnly) place.Recheck?.Invoke(Any(operation.Type, "what is stored through the reference"), At(operation));
        if (place.Address is { } address) return Snapshot(address());
        var (cell, region, value) = (NewObject(), new Region("copy", RegionKind.Field, operation.Type.Storage()) { IsAddressable = true }, place.Read());
        Publish(new(value, operation.Type));
        Write(region, cell, Terms.Slot, value);
        return Address(region, cell, Terms.Slot);
    }

    private Term Retarget(ISimpleAssignmentOperation assignment)
    {
        var address = AddressOf(assignment.Value, assignment.Target is not ILocalReferenceOperation { Local.RefKind: RefKind.RefReadOnly });
        if (assignment.Target.Variable() is { } variable) Emit(new Assign(VariableOf(variable), address));
        else Emit(new Leak(address));
        return address;
    }

    private bool IsVariable(ISymbol variable) => variable is not IParameterSymbol parameter || !(IsCapturedParameter(parameter) || parameter.ContainingSymbol is INamedTypeSymbol);

    private bool IsCapturedParameter(IParameterSymbol parameter) => parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor && _world.SyntaxOf(constructor) is TypeDeclarationSyntax
        && (!Types.SameDefinition(constructor, Root) || (!OwnType.IsRecord && _world.Layouts.UsageIn(OwnType).IsCaptured(parameter)));

    /// <summary>It holds the value, or the cell or the address where the value is.</summary>
    private Symbol VariableOf(ISymbol variable)
    {
        var type = storage.IsCell(variable) || Storage.IsReference(variable) ? null : variable.TypeOf();
        string id = variable is IParameterSymbol parameter ? $"p{parameter.Ordinal}@{(parameter.ContainingSymbol is IMethodSymbol owner && owner.IsLocal() ? owner.Locations.FirstOrDefault()?.SourceSpan.ToString() : "")}" : $"{variable.Locations.FirstOrDefault()?.SourceSpan.Start}";
        return new($"{variable.Name}#{id}", SymbolKind.Variable, type.Sort()) { Display = variable.Name, Range = _isIdeal && variable is not IParameterSymbol ? null : type.Range(), IsNumber = type.IsInteger() };
    }

    private void Declare(ISymbol variable)
    {
        if (storage.IsCell(variable)) Emit(new Allocate(VariableOf(variable)));
    }

    private void Declare(ImmutableArray<ILocalSymbol> locals)
    {
        foreach (var local in locals) Declare(local);
    }

    private Place PlaceOfParameter(IParameterSymbol parameter)
    {
        if (parameter.ContainingSymbol is INamedTypeSymbol && HasThis) return ThisPlace();
        if (IsCapturedParameter(parameter) && HasThis) return PlaceOfState(ThisHolder(), parameter);
        var place = PlaceOfVariable(parameter.OriginalDefinition);
        if (parameter.RefKind is not (RefKind.Ref or RefKind.Out) || !Types.SameDefinition(parameter.ContainingSymbol, member) || Own.Parameters[parameter.Ordinal] is not { Count: > 0 } annotations) return place;
        void Recheck(Term value, Location site) => Prove(SlotOf(annotations, parameter.Type, _entry with { Heap = Machine.Heap }), new Value(value, parameter.Type), new("REF002", site, $"The value of '{parameter.Name}'"));
        return place with
        {
            Recheck = Recheck,
            Write = (value, site) =>
            {
                Recheck(value, site);
                place.Write(value, site);
            },
        };
    }

    private Place PlaceOfVariable(ISymbol variable, bool isInitial = false)
    {
        var (symbol, type) = (VariableOf(variable), variable.TypeOf());
        if (Storage.IsReference(variable)) return PlaceAt(symbol, type) with { IsReadOnly = variable is ILocalSymbol { RefKind: not RefKind.Ref } or IParameterSymbol { RefKind: not (RefKind.Ref or RefKind.Out) } };
        if (!storage.IsCell(variable)) return new(() => Snapshot(symbol), (value, _) => Emit(new Assign(symbol, value))) { IsReadOnly = !isInitial && variable is ILocalSymbol { IsForEach: true } };

        // A captured variable that is assigned again keeps what holds of every value that it is given.
        var region = EffectAnalysis.CellOf(variable);
        if (storage.IsSpanned(variable)) return new(() => Any(type, $"'{variable.Name}', which a span can change"), (value, _) => Publish(new(value, type))) { Address = () => Address(region, symbol, Terms.Slot) };
        Term Inferred(Term value) => type.IsInteger() && !storage.IsAddressed(variable) && unit.Owns(member) ? Apply(Builtins.Holds, [unit.UnknownOf(variable).Value, value, .. storage.BoundsOf(variable).Select(bound => VariableOf(bound).Term)]) : True;
        return new(
            () =>
            {
                var value = Known(Select(region, Machine.Heap, symbol), type);
                Assume(Inferred(value));
                return value;
            },
            (value, _) =>
            {
                Prove(Inferred(value), null);
                Publish(new(value, type));
                Write(region, symbol, Terms.Slot, value);
            })
        { Address = () => Address(region, symbol, Terms.Slot) };
    }

    private Value ThisValue() => new(ThisPlace().Read(), ThisType);

    private (Place Place, ITypeSymbol? Type) ThisHolder() => (ThisPlace(), ThisType);

    /// <summary>A struct's invariant is not assumed of <c>this</c>, which may be in the middle of a change.</summary>
    private Place ThisPlace() => IsThisAPointer
        ? PlaceAt(ThisVariable, ThisType) with { IsThis = true, Read = () => Snapshot(As(ThisType.Sort(), Select(Types.Pointer(ThisType), Machine.Heap, ThisVariable))) }
        : new(() => ThisType.IsReferenceType && !OwnType.IsExtensionBlock() ? ThisVariable : Snapshot(ThisVariable), (value, _) => Emit(new Assign(ThisVariable, value)))
        {
            IsThis = true,
            IsReadOnly = Root is IMethodSymbol { MethodKind: not MethodKind.Constructor, IsInitOnly: false },
        };
}
