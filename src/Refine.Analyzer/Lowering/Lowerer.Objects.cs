using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

// Object invariants and refined state: where they are established, proved again, and assumed.
internal sealed partial class Lowerer
{
    /// <summary>The objects whose initializers are running, and prove what relates their members at their end.</summary>
    private readonly List<Place> _initializing = [];

    /// <summary>The field or property whose initializer is being lowered.</summary>
    private ISymbol? _initialized;

    private bool HasInvariant => HasThis && (_world.Contracts.InvariantsOf(OwnType).Any(invariant => unit.Owns(invariant.Owner!)) || Cursors.Count > 0);

    private IReadOnlyList<ISymbol> Cursors => HasThis && purpose != Purpose.Definition && unit.Owns(OwnType) ? _world.Cursors.Of(OwnType) : [];

    /// <summary>What inference is to find about the numbers and sizes of this object together.</summary>
    private Term InferredInvariant()
    {
        if (Cursors.Count == 0) return True;
        var values = Cursors.Select(state => new Value(Intrinsics.Read(_world, new(ThisVariable, OwnType), state, Machine.Heap), state.TypeOf())).ToList();
        Assume(And(values.Select((value, i) => unit.FactsOfRead(new(ThisVariable, OwnType), Cursors[i], value, Machine.Heap))));
        return Apply(Builtins.Holds, [unit.UnknownOf(OwnType).Value, .. values.Select(value => value.Type.IsInteger() ? value.Term : Collections.Count(value, Machine.Heap))]);
    }

    private bool ProvesInvariantOnExit => HasInvariant && purpose != Purpose.Definition && !Method.IsInitOnly && (Method.MethodKind == MethodKind.AnonymousFunction ? UsesThis(Code) : !unit.IsInferred(Method) || Method.IsAsync || IsIterator)
        && (IsThisAPointer || Method.MethodKind == MethodKind.Constructor || (OwnType.IsReferenceType && (Code is null || !_world.Effects.Of(Code).WritesNothing)));

    /// <summary>Whether an annotation of a member names another of the object's members.</summary>
    private bool IsRelational(ISymbol state, Annotation annotation) => annotation.Syntax?.DescendantNodesAndSelf().Any(node => node is ThisExpressionSyntax
        || (node is IdentifierNameSyntax name && name.Identifier.ValueText != state.Name && (name.Parent as MemberAccessExpressionSyntax)?.Name != name && Names.MembersOf(state.ContainingType, name.Identifier.ValueText).Any(other => !other.IsStatic))) == true
        || annotation.AliasArguments.Values.Any(argument => argument is ExpressionSyntax);

    private bool IsGuardedByInvariant(ISymbol state) => !state.IsStatic && _world.Contracts.InvariantsOf(state.ContainingType).Count > 0 && unit.Owns(state);

    private bool IsOwnObject(Value? owner, Place? place) => (place is not null && _initializing.Contains(place)) || owner?.Term.Equals(ThisVariable.Term) == true || place?.IsThis == true;

    private Term CheckStore(Value? owner, ISymbol state, Value value, Location site, bool isThroughAddress)
    {
        state = Layouts.Canonical(state);
        if (_stored is not null && state is IFieldSymbol) BeginTable(state, value, _stored);
        bool isEarly = _initializing.Count > 0 || (Root is IMethodSymbol { MethodKind: MethodKind.Constructor } && (owner?.Term.Equals(ThisVariable.Term) == true || OwnType.IsValueType));
        bool isComputed = state is IPropertySymbol { GetMethod: { } getter } && _world.BodyOf(getter) is not null && _initialized is null && Root is IMethodSymbol { AssociatedSymbol: not null };
        var annotations = unit.AnnotationsOf(state).Where(annotation => !isEarly || !IsRelational(state, annotation));
        var stored = Prove(SlotOf(annotations, value.Type, unit.ScopeOfState(owner, state, Machine.Heap)), value with { Type = StaticTypeOf(_stored, value.Type) }, new("REF002", site, $"The value {(isComputed ? "stored for" : "of")} '{state.Title()}'") { Source = _stored })!;
        // A constructor proves at its end what is inferred. A struct can be copied before that.
        var waits = Root is IMethodSymbol { IsInitOnly: true } || owner?.Type?.IsValueType == true ? False : IsUnderConstruction(owner?.Term ?? Layouts.StaticsOf(state.ContainingType));
        if (unit.InferredOf(owner, state, value.Term, Machine.Heap) is { IsTrue: false } inferred) Prove(waits | inferred, null);
        if (isThroughAddress && IsGuardedByInvariant(state) && !IsOwnObject(owner, null)) ProveInvariant(site, $"after '{state.Title()}' is changed", owner);
        return stored;
    }

    private void ProveState(Value? owner, ISymbol state, Location site, Func<Annotation, bool> include, string? subject = null, Term? value = null) =>
        Prove(SlotOf(unit.AnnotationsOf(state).Where(annotation => annotation.Kind == "Refine" && include(annotation)), null, unit.ScopeOfState(owner, state, Machine.Heap)),
            new Value(As(state.TypeOf().Sort(), value ?? Intrinsics.Read(_world, owner, state, Machine.Heap)), state.TypeOf()), new("REF002", site, subject ?? $"'{state.Title()}'"));

    /// <summary>Proves the invariant of an object, by default of <c>this</c>, and what its fields say of the contents of their collections.</summary>
    private void ProveInvariant(Location site, string when, Value? target = null, bool isNew = false)
    {
        if (purpose == Purpose.Definition || (target is null && !HasThis)) return;
        if (target is null || target.Value.Term.Equals(ThisVariable.Term)) Prove(InferredInvariant(), null);
        var invariants = _world.Contracts.InvariantsOf(target?.Type ?? OwnType).Where(invariant => isNew || unit.Owns(invariant.Owner!)).ToList();
        if (invariants.Count == 0) return;
        var self = target ?? ThisValue();
        var constructing = Snapshot(Machine.Constructing);
        if (self.Type!.IsValueType) Emit(new Assign(Machine.Constructing, Unit.SomeStruct));
        foreach (var invariant in invariants)
        {
            foreach (var (syntax, holds) in Bind(new(invariant, invariant.Syntax, new(self.Type) { Annotation = invariant, This = self })) ?? [])
                Prove(holds, Oblige("REF008", site, $"The invariant {Spell(invariant, syntax)} must hold {when}.", invariant));
        }
        if (self.Type.IsValueType) Emit(new Assign(Machine.Constructing, constructing));
    }

    private static Term IsUnderConstruction(Term instance) => !IsNull(Machine.Constructing) & Eq(Machine.Constructing, instance);

    private void AssumeInvariant()
    {
        if (HasInvariant && OwnType.IsReferenceType && purpose != Purpose.Definition) Assume(Implies(!IsUnderConstruction(ThisVariable), unit.InvariantOf(ThisValue(), Machine.Heap) & InferredInvariant()));
    }

    /// <summary>Whether a call may lead to code that takes this object to be in order.</summary>
    private bool MayReenter(CallSite call, Effects effects, bool isFollowed)
    {
        bool passesClosure = call.Arguments.Any(argument => argument.Value.Type.IsDelegate() && UsesThis(argument.Source));
        if (isFollowed) return call.Method.IsAsync || (passesClosure && !call.Method.HasThis()) || (call.Receiver is { Source: { } other } && !other.IsThis() && Types.SameDefinition(call.Method.ContainingType, OwnType) && !call.IsConversion);
        if (call.IsChained) return false;
        if (effects.IsUnknown || passesClosure || call.Arguments.Any(argument => argument.Source.IsThis() && call.Method.ContainingType?.SpecialType != SpecialType.System_Object)) return true;
        if (!Types.SameDefinition(call.Method.ContainingType, OwnType) && !unit.Owns(call.Method)) return effects.Touched.Contains(OwnType);
        bool isTrivial = _world.Effects.Of(call.Method) is { MayThrow: false, WritesNothing: true } && !_world.Contracts.Of(call.Method).HasPostconditions && _world.BodyOf(call.Method)?.Descendants().Any(part => part is IInvocationOperation or IObjectCreationOperation) != true;
        return !isTrivial && (call.Method.HasThis() && call.Method.MethodKind != MethodKind.Constructor || effects.Touched.Contains(OwnType) || Root is IMethodSymbol { MethodKind: MethodKind.StaticConstructor });
    }

    /// <summary>Control leaves the object. If it is still being made, this matters only once other code can see it.</summary>
    private void ProveObject(Location site, string when, CallSite? call = null)
    {
        if (purpose == Purpose.Definition) return;
        if (!HasThis)
        {
            if (Root is IMethodSymbol { MethodKind: MethodKind.StaticConstructor } && call is not null && unit.Owns(call.Method)) Establish(null, site, when);
            return;
        }
        bool isGiven = call is not null && call.Arguments.Append(call.Receiver).Any(argument => argument?.Source is { } source && (source.IsThis() || (source.Type.IsDelegate() && UsesThis(source.WithoutDelegateCreation() as IAnonymousFunctionOperation ?? (IOperation?)(source.WithoutDelegateCreation() as IMethodReferenceOperation)))));
        if (OwnType.IsValueType)
        {
            if (isGiven || (IsThisAPointer && call?.Method.MethodKind == MethodKind.DelegateInvoke)) ProveInvariant(site, when);
            return;
        }
        bool hasState = _world.Layouts.StateOf(OwnType).Any(state => unit.AnnotationsOf(state).Count > 0 || !unit.InferredOf(ThisValue(), state, 0, Machine.Heap).IsTrue);
        if ((!HasInvariant && !hasState) || _world.Layouts.IsData(OwnType)) return;
        var isSeen = isGiven ? True : Machine.IsVisible(ThisVariable);
        If(IsUnderConstruction(ThisVariable), () => If(Snapshot(isSeen), () => Quietly(Root is not IMethodSymbol { MethodKind: MethodKind.Constructor }, () => Establish(ThisValue(), site, when))), () => ProveInvariant(site, when));
    }

    /// <summary>Proves all that other code may assume of a new object, or with none, of a type's static state.</summary>
    private bool Establish(Value? self, Location site, string when, bool isInferredOnly = false, bool isAtEnd = false)
    {
        foreach (var state in _world.Layouts.StateOf(OwnType, self is null))
        {
            var value = Intrinsics.Read(_world, self, state, Machine.Heap);
            Prove(unit.InferredOf(self, state, value, Machine.Heap), null);
            if (state.HasAttribute("ThreadStaticAttribute")) value = ZeroOf(state.TypeOf(), null);
            if (isInferredOnly || (IsRequired(state) && isAtEnd && !member.HasAttribute("SetsRequiredMembersAttribute")) || state is IParameterSymbol) continue;
            ProveState(self, state, site, _ => true, $"{char.ToUpperInvariant(when[0])}{when.Substring(1)}, '{state.Title()}'", value);
            if (HasRules(state.TypeOf())) ProveStruct(new(value, state.TypeOf()), site, $"'{state.Title()}'");
        }
        if (self is not null && (isInferredOnly || isAtEnd)) Prove(InferredInvariant(), null);
        if (self is not null && !isInferredOnly && !_world.Layouts.StateOf(OwnType).Any(state => IsRequired(state) && isAtEnd && !member.HasAttribute("SetsRequiredMembersAttribute"))) ProveInvariant(site, when, self);
        return true;
    }

    /// <summary>Whether a constructor may let other code see the object that it is making.</summary>
    private bool MayCallOut(IMethodSymbol constructor) => constructor.ContainingType.AndBases().Where(_world.IsSource).SelectMany(type => type.InstanceConstructors).Any(candidate => LetsThisOut(_world.BodyOf(candidate), 0));

    private bool LetsThisOut(IOperation? code, int depth) => code is not null && (depth > 6 || code.Descendants().Where(part => part is IInstanceReferenceOperation && part.IsThis()).Any(self => !code.Within().Contains(self) || self.Parent switch
    {
        IFieldReferenceOperation or IEventReferenceOperation => false,
        IInvocationOperation { TargetMethod.MethodKind: MethodKind.Constructor } => false,
        IInvocationOperation or IPropertyReferenceOperation => self.Parent.Callees().Any(callee => callee.IsOverridable() || LetsThisOut(_world.BodyOf(callee), depth + 1)),
        _ => true,
    }));

    private bool BaseHandsThisOut() => OwnType.AndBases().Skip(1).Where(_world.IsSource).SelectMany(type => type.InstanceConstructors)
        .Any(constructor => _world.BodyOf(constructor)?.Descendants().Any(part => part is IArgumentOperation { Value: var given, Parent: IInvocationOperation } && given.IsThis()) == true);

    /// <summary>An override that a base constructor may call assumes nothing that its own constructor sets up.</summary>
    private bool MayRunBeforeConstruction() => (Method.IsInitOnly && _world.Layouts.StateOf(OwnType).Any(IsRequired)) || OwnType.IsReferenceType && (Method.IsOverride || ContractReader.Overridden(Method).Any() || BaseHandsThisOut()) && OwnType.BaseType?.InstanceConstructors.FirstOrDefault() is { } inherited && MayCallOut(inherited)
        && (_world.Contracts.InvariantsOf(OwnType).Any(invariant => unit.Owns(invariant.Owner!)) || _world.Layouts.StateOf(OwnType).Any(state => state is not IParameterSymbol && unit.AnnotationsOf(state).Count > 0 && _world.Layouts.UsageIn(state).InitializerOf(state) is null));
}
