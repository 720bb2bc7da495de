using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

// Fields and properties as places.
internal sealed partial class Lowerer
{
    private Place PlaceOfField(IFieldReferenceOperation reference)
    {
        var field = reference.Field;
        if (Numbers.StaticValue(field) is { } known) return Copy(new(known, field.Type));
        if (field.RefKind != RefKind.None) return PlaceAt(AnyAddress(reference), field.Type);
        if (field.IsStatic && field.ContainingType.IsLibrary() && _world.Specs.Find(field) is { } spec)
        {
            var value = new Value(PlaceOfState(null, field).Read(), field.Type);
            Know(SlotOf(spec.Declaration.OnResult, field.Type, new(field)), value);
            return Copy(value);
        }
        var place = PlaceOfState(reference.Instance is null ? null : Holder(reference.Instance), field);
        return field.IsReadOnly && Root is not IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor } and not IMethodSymbol { IsInitOnly: true } ? place with { IsReadOnly = true } : place;
    }

    private Place PlaceOfState((Place Place, ITypeSymbol? Type)? holder, ISymbol state)
    {
        var type = state.TypeOf();
        bool isPart = holder?.Type?.IsValueType == true;
        var fixedOwner = holder is { } reference && !isPart ? new Value(reference.Place.Read(), reference.Type) : (Value?)null;
        if (fixedOwner is { } target) Dereference(target);
        var region = isPart || (fixedOwner is not null && _world.Layouts.Of(state.ContainingType) is not null) ? null : _world.Layouts.RegionOf(state);
        var instance = fixedOwner?.Term ?? Layouts.StaticsOf(state.ContainingType);
        return new(Read, Store)
        {
            IsReadOnly = isPart && holder!.Value.Place.IsReadOnly,
            Address = region is not null ? () => Address(region, instance, Terms.Slot) : holder?.Place.Address is { } whole ? () => AddressOfPart(whole()) : null,
            Recheck = unit.AnnotationsOf(state).Count > 0 || IsGuardedByInvariant(state) ? (value, site) => CheckStore(Owner(), state, new(value, type), site, true) : null,
        };

        Value? Owner() => isPart ? new(holder!.Value.Place.Read(), holder.Value.Type) : fixedOwner;

        Term Read() => ReadState(Owner(), state);

        void Store(Term value, Location site)
        {
            value = CheckStore(Owner(), state, new(value, type), site, false);
            if (region is not null)
            {
                Publish(new(value, type));
                Write(region, instance, Terms.Slot, value);
                // The fields of a collection are what its interfaces show.
                if (fixedOwner is not null && state.ContainingType.Implements("IReadOnlyCollection", "ICollection") is not null) Forget(Builtins.Contents, Eq(Each, instance));
            }
            else if (isPart)
            {
                var whole = Owner()!.Value;
                holder!.Value.Place.Write(_world.Layouts.PartOf(whole.Type!, state) is >= 0 and var part ? _world.Layouts.Of(whole.Type)!.With(whole.Term, part, value) : Changed(whole, value), site);
            }
            if (IsGuardedByInvariant(state) && !IsOwnObject(Owner(), holder?.Place)) ProveInvariant(site, $"after '{state.Title()}' is changed", Owner());
        }

        Term Changed(Value whole, Term value)
        {
            Publish(new(value, type));
            var changed = new Value(Any(null, null), whole.Type);
            Assume(And(_world.Layouts.StateOf((INamedTypeSymbol)whole.Type!).Where(part => Types.SameDefinition(part, state) || !part.HasAttribute("FieldOffsetAttribute")).Select(part => Eq(Intrinsics.Read(_world, changed, part, Machine.Heap), Types.SameDefinition(part, state) ? AsInt(value) : Intrinsics.Read(_world, whole, part, Machine.Heap)))));
            return changed.Term;
        }

        Term AddressOfPart(Term container)
        {
            var pointer = Any(null, null);
            Assume(Eq(Apply(Builtins.Target, pointer), Apply(Builtins.Target, container)) & !Eq(pointer, container) & Eq(Select(Types.Pointer(type), Machine.Heap, pointer), AsInt(Read())));
            Emit(new Leak(container));
            return pointer;
        }
    }

    private Term ReadState(Value? owner, ISymbol state)
    {
        var type = state.TypeOf();
        var value = new Value(Snapshot(As(type.Sort(), Intrinsics.Read(_world, owner, state, Machine.Heap))), type);
        Assume(unit.FactsOfRead(owner, state, value, Machine.Heap));
        if (!type.IsDelegate() && _world.Contracts.PredicatesOf(type).Count == 0) return value.Term;
        return Know(SlotOf(unit.AnnotationsOf(state).Where(annotation => annotation.Kind != "Refine"), type, unit.ScopeOfState(owner, state, Machine.Heap)), value);
    }

    private Place PlaceOfProperty(IPropertyReferenceOperation reference)
    {
        var property = reference.Property;
        if (Numbers.StaticValue(property) is { } known) return Copy(new(known, property.Type));
        if (property.IsIndexer && reference.Instance is { } span && span.Type.IsSpan()) return PlaceInSpan(ValueOf(span), Lower(reference.Arguments[0].Value), span, reference.Arguments[0].Value);
        bool isBaseAccess = reference.Instance?.Syntax is BaseExpressionSyntax;
        bool isPlain = (_world.Layouts.IsStored(property) && (!property.IsOverridable() || isBaseAccess) && (property.SetMethod is null || !reference.IsWritten() || _world.BodyOf(property.SetMethod) is null))
            || (reference.Instance?.Type is { } whole && whole.Is("KeyValuePair", "System.Collections.Generic")) || (reference.IsWritten() && property.Setter() is null && property.RefKind == RefKind.None && Layouts.HasBackingField(property));
        if (isPlain) return PlaceOfState(reference.Instance is null ? null : Holder(reference.Instance), property) with { Address = null, IsReadOnly = true };

        var receiver = reference.Instance is null ? null : ReceiverOf(reference.Instance, property.Getter(), reference.IsWritten() ? property.Setter() : null);
        return PlaceOfAccessors(property, receiver, (property.Getter() ?? property.Setter()) is { } accessor ? ArgumentsOf(reference.Arguments, accessor, At(reference), property.Parameters.Length) : [], reference, !isBaseAccess);
    }

    private Place PlaceOfAccessors(IPropertySymbol property, Argument? receiver, List<Argument> arguments, IOperation source, bool isVirtual)
    {
        Term Get() => property.Getter() is { } getter ? Call(new(getter, receiver, arguments, At(source)) { IsVirtual = isVirtual, Operation = source }) : Any(property.Type, null);
        if (property.RefKind != RefKind.None) return PlaceAt(Get(), property.Type) with { IsReadOnly = property.RefKind != RefKind.Ref };
        return new(Get, (value, site) =>
        {
            if (property.Setter() is { } setter) Call(new(setter, receiver, [.. arguments, new(new(value, property.Type), site)], At(source)) { IsVirtual = isVirtual, Operation = source });
        })
        { IsReadOnly = true };
    }
}
