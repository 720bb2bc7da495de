using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

// Constructors: zeroed state, initializers, the base constructor, and then the body.
internal sealed partial class Lowerer
{
    private Symbol? _constructedBefore;
    private Action? _leaveTypeInitializer;

    public Body LowerTypeInitializer(INamedTypeSymbol holder)
    {
        Emit(new Assign(Machine.Constructing, Layouts.StaticsOf(holder)));
        Zero(null);
        RunFieldInitializers(true);
        if (member is IMethodSymbol && Code is { } body)
        {
            var end = NewBlock();
            _leaveTypeInitializer = () => End(new Jump(end));
            LowerStatement(body);
            FlowInto(end);
        }
        Establish(null, member is IMethodSymbol { IsImplicitlyDeclared: false } ? ClosingBrace : holder.Locations[0], "when the type is initialized");
        End(new Return(0));
        return Finish([]);
    }

    private void Zero(Value? self)
    {
        foreach (var state in _world.Layouts.StateOf(OwnType, self is null))
        {
            unit.NoteStatic(state);
            Write(_world.Layouts.RegionOf(state), self?.Term ?? Layouts.StaticsOf(OwnType), Terms.Slot, ZeroOf(state.TypeOf(), null));
        }
    }

    private void RunFieldInitializers(bool isStatic)
    {
        foreach (var (state, initializer) in _world.InitializersOf(OwnType, isStatic))
        {
            _initialized = state;
            Declare(initializer.Locals);
            StoreFrom(PlaceOfState(isStatic ? null : ThisHolder(), state), Snapshot(Lower(initializer.Value)), initializer.Value);
            _initialized = null;
        }
    }

    private void LowerConstruction()
    {
        var body = Code as IConstructorBodyOperation;
        var chained = (body?.Initializer as IExpressionStatementOperation)?.Operation as IInvocationOperation ?? body?.Initializer as IInvocationOperation;
        bool isDelegated = chained is not null && Types.SameDefinition(chained.TargetMethod.ContainingType, OwnType);
        Emit(new Assign(_constructedBefore = NewVariable(null), Machine.Constructing));
        Emit(new Assign(Machine.Constructing, OwnType.IsValueType ? Unit.SomeStruct : ThisVariable));
        if (body is not null) Declare(body.Locals);
        if (OwnType.IsValueType) Emit(new Assign(ThisVariable, ZeroOf(OwnType, null)));
        if (!isDelegated || (OwnType.IsValueType && chained!.TargetMethod.IsImplicitlyDeclared))
        {
            if (OwnType.IsReferenceType) Zero(ThisValue());
            StoreParameters();
            RunFieldInitializers(false);
        }
        if (!isDelegated && OwnType.BaseType?.InstanceConstructors.FirstOrDefault() is { } inherited && MayCallOut(inherited))
        {
            Establish(ThisValue(), ClosingBrace, "", isInferredOnly: true);
            Emit(new Leak(ThisVariable));
        }
        CallOtherConstructor(chained);
        LowerStatement(body?.BlockBody ?? body?.ExpressionBody);
    }

    /// <summary>A primary constructor's parameters go into the properties made from them, and into the state that captures them.</summary>
    private void StoreParameters()
    {
        if (_world.SyntaxOf(Method) is not TypeDeclarationSyntax) return;
        foreach (var state in _world.Layouts.StateOf(OwnType))
        {
            if ((state as IParameterSymbol ?? _world.Layouts.ParameterOf(state)) is { } parameter)
                PlaceOfState(ThisHolder(), state).Write(PlaceOfVariable(parameter).Read(), parameter.Locations[0]);
        }
    }

    private void CallOtherConstructor(IInvocationOperation? chained)
    {
        var target = chained?.TargetMethod ?? OwnType.BaseType?.InstanceConstructors.FirstOrDefault(constructor => constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams));
        if (target is null || target.ContainingType.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType || (OwnType.IsValueType && target.IsImplicitlyDeclared)) return;
        var site = chained is { IsImplicit: false } ? At(chained) : member.Locations[0];
        var arguments = ArgumentsOf(chained?.Arguments ?? ImmutableArray<IArgumentOperation>.Empty, target, site);
        var made = Call(new(target, new(ThisValue(), site), arguments, site) { IsChained = true, IsVirtual = false });
        if (OwnType.IsValueType) Emit(new Assign(ThisVariable, made));

        // The other constructor has established its part of the object.
        var constructing = Snapshot(Machine.Constructing);
        Emit(new Assign(Machine.Constructing, 0));
        var part = ThisValue() with { Type = target.ContainingType };
        foreach (var state in target.ContainingType.AndBases().Where(type => !type.IsLibrary()).SelectMany(type => _world.Layouts.StateOf(type)).Where(state => !IsRequired(state))) ReadState(part, state);
        if (!_world.Layouts.StateOf(target.ContainingType).Any(IsRequired)) Assume(unit.InvariantOf(part, Machine.Heap) & (Types.SameDefinition(target.ContainingType, OwnType) ? InferredInvariant() : True));
        Emit(new Assign(Machine.Constructing, constructing));
    }

    private void EndConstruction(Location site)
    {
        Establish(ThisValue(), site, "when the constructor ends", isAtEnd: true);
        Emit(new Assign(Machine.Constructing, _constructedBefore!));
    }
}
