using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

// What may be assumed of a value because of its type, or of the place that it was read from.
internal sealed partial class Unit
{
    private const int DeepestFact = 3, MostSiblings = 4, LongestSpelledTable = 64;

    private static readonly Interval StringLengths = new(0, 1073741791);
    private static readonly Symbol OwningObject = new("owning object", SymbolKind.Function), CollectionKind = new("kind", SymbolKind.Function);

    private readonly Dictionary<ISymbol, bool> _inferredState = new(SymbolEqualityComparer.Default), _owned = new(SymbolEqualityComparer.Default);
    private int _factDepth;

    /// <summary>Stands in <see cref="Machine.Constructing"/> while a struct is being set up.</summary>
    public static Term SomeStruct { get; } = -2;

    public Term FactsOf(Value value, Term heap) => value.Type switch
    {
        null => True,
        _ when value.Type.Range() is { } range => Within(value.Term, range),
        _ when value.Type.IsString() => Length(value.Term) <= StringLengths.Max,
        _ when value.Type.IsSpan() => Within(Collections.Count(value, heap), new(0, int.MaxValue)) & Apply(Builtins.Offset, value.Term) >= 0,
        IArrayTypeSymbol or INamedTypeSymbol when value.Type.IsPlainCollection() => !Apply(Builtins.IsView, value.Term) & KindOf(value),
        { IsValueType: true } when world.Contracts.PredicatesOf(value.Type).Count > 0 && world.Contracts.InvariantsOf(value.Type).Count == 0 => !IsNull(value.Term),
        _ when Layouts.IsAlgebraic(value.Type) => IsNull(value.Term) | Or(world.Layouts.CasesOf(value.Type).Select(@case => IsType(value.Term, world.Layouts.Runtime(@case)))),
        { IsReferenceType: true } when world.Layouts.IsData(value.Type) => IsNull(value.Term) | IsType(value.Term, world.Layouts.Runtime(value.Type)),
        { TypeKind: TypeKind.Struct } when world.Contracts.InvariantsOf(value.Type).Count > 0 => Eq(Machine.Constructing, SomeStruct) | InvariantOf(value, heap),
        _ => True,
    };

    /// <summary>Collections of different closed types are different objects.</summary>
    private static Term KindOf(Value collection) => collection.Type is INamedTypeSymbol type && Types.ClosedKeyOf(type) is { } key
        ? IsNull(collection.Term) | Eq(Apply(CollectionKind, collection.Term), Number(Fingerprint.Of(key).Low >> 34)) : True;

    /// <summary>Null is left to the compiler, which takes a data value to be there unless the type says otherwise.</summary>
    public Term PresenceOf(Value value) => world.Layouts.IsData(value.Type) && value.Type!.IsReferenceType && value.Type.NullableAnnotation == NullableAnnotation.NotAnnotated ? !IsNull(value.Term) : True;

    public Term InvariantOf(Value value, Term heap) => Nested(() => And(world.Contracts.InvariantsOf(value.Type).Select(invariant => Assumed(new(value.Type!) { Annotation = invariant, This = value, Heap = heap }, invariant.Syntax))));

    public Term FactsOfRead(Value? owner, ISymbol member, Value value, Term heap)
    {
        member = Layouts.Canonical(member);
        NoteStatic(member);
        var holder = owner?.Term ?? Layouts.StaticsOf(member.ContainingType);
        var facts = value.Type?.TypeKind == TypeKind.Struct && !value.Type.IsLibrary() ? Eq(Machine.Constructing, holder) | FactsOf(value, heap) : FactsOf(value, heap);
        if (member.ContainingType.IsLibrary() || member.ContainingType.IsAnonymousType) return facts;
        bool isData = world.Layouts.IsData(member.ContainingType);
        var established = Nested(() => RefinementsOf(owner, member, value, heap)) & InferredOf(owner, member, value.Term, heap) & TableOf(member, value, heap);
        if (isData && owner is { } whole) return facts & Implies(whole.Type!.IsValueType ? True : !IsNull(holder), established & PresenceOf(value) & StructureOf(whole, member, value));
        established &= PresenceOf(value);
        if (owner is { Type.IsReferenceType: true } instance && !Owns(member)) established &= InvariantOf(instance with { Type = member.ContainingType }, heap);
        if (IsOwned(member)) facts &= IsNull(value.Term) | Eq(Apply(Builtins.Owner, value.Term), Apply(new($"owned by {world.Layouts.RegionOf(member)}", SymbolKind.Constructor) { Selectors = [OwningObject] }, holder));
        return facts & (Eq(Machine.Constructing, member.ContainingType.IsValueType && owner is not null ? SomeStruct : holder) | established);
    }

    /// <summary>A generic data value holds what its parts are or hold, and nothing else.</summary>
    public Term ContentsOf(Value whole) => whole.Type is not INamedTypeSymbol { Arity: 1 } type || !world.Layouts.IsData(type) || type.IsValueType ? True
        : And((Layouts.IsAlgebraic(type) ? world.Layouts.CasesOf(type) : (IEnumerable<INamedTypeSymbol>)[type]).Where(@case => world.Layouts.Of(@case) is not null).Select(@case =>
            Implies(IsType(whole.Term, world.Layouts.Runtime(@case)), ContentsOf(whole, @case, [.. world.Layouts.PartsOf(@case).Select((_, i) => world.Layouts.Of(@case)!.Select(whole.Term, i))]) & Unrelated(whole, @case))));

    public Term ContentsOf(Value whole, INamedTypeSymbol @case, IReadOnlyList<Term> parts)
    {
        if (!world.Layouts.IsData(@case) || Flows.ElementParameterOf(@case) is not { } element || !Flows.CanDescribe(world, @case.OriginalDefinition, element)) return True;
        var held = Collections.NewBound(0);
        return Forall([held], Implies(Apply(Builtins.Yields, whole.Term, held), Or(world.Layouts.PartsOf(@case).Select(part => part.OriginalDefinition.TypeOf()).Select((type, i) =>
            !type.Mentions(element) ? False : Types.Same(type, element) ? Eq(held, AsInt(parts[i])) : !IsNull(parts[i]) & Apply(Builtins.Yields, parts[i], held)))));
    }

    /// <summary>The scope in which the annotations of a member speak of one of its values.</summary>
    public Scope ScopeOfState(Value? owner, ISymbol member, Term heap) => new(member)
    {
        This = owner,
        Heap = heap,
        Predicates = owner is { } whole ? Relations.Of(this, whole) : ImmutableDictionary<string, PredicateParameter>.Empty,
    };

    public bool IsOwned(ISymbol member) => _owned.TryGetValue(member, out bool known) ? known : _owned[member] = member is IFieldSymbol && world.IsSource(member) && member.TypeOf().IsPlainCollection() && world.Layouts.UsageIn(member).IsOwned(member.OriginalDefinition);

    /// <summary>What inference is to find about a member, applied to one of its values; true if nothing is inferred about it.</summary>
    public Term InferredOf(Value? owner, ISymbol member, Term value, Term heap)
    {
        if (!IsInferredState(member)) return True;
        var siblings = member.IsStatic ? [] : world.Layouts.StateOf(member.ContainingType).Where(other => !Types.SameDefinition(other, member) && IsInferredState(other) && world.Layouts.IsReadOnly(other) && !world.Layouts.UsageIn(other).IsWrittenByInitializer(other) && !other.TypeOf().IsBool()).Take(MostSiblings).ToList();
        return Apply(Builtins.Holds, [UnknownOf(member).Value, value, .. siblings.Select(sibling => Intrinsics.Read(world, owner, sibling, heap))]);
    }

    /// <summary>What a predicate says, with what is known of the values in it; nothing if it is malformed, which is reported where it is written.</summary>
    public Term Assumed(Scope scope, ExpressionSyntax? predicate) => Meaning(scope, predicate) is var (facts, holds) ? facts & holds : True;

    public (Term Facts, Term Holds) Meaning(Scope scope, ExpressionSyntax? predicate)
    {
        try
        {
            var binder = new Binder(this, scope);
            var holds = binder.BindWhole(predicate);
            return (And(binder.Facts), holds);
        }
        catch (PredicateException)
        {
            return (True, True);
        }
    }

    public IReadOnlyList<Annotation> AnnotationsOf(ISymbol member) => member is not IParameterSymbol parameter ? world.Contracts.OfState(member)
        : world.Layouts.IsReadOnly(parameter) ? [.. world.Contracts.Of((IMethodSymbol)parameter.ContainingSymbol).Parameters[parameter.Ordinal].Where(annotation => annotation.Syntax?.DescendantTokens().Any(token => token.ValueText != parameter.Name && annotation.ParameterNames.Contains(token.ValueText)) == false && !annotation.ReadsContents(parameter.Type) && (parameter.Type.IsInert() || parameter.Type is IArrayTypeSymbol or { TypeKind: TypeKind.Delegate } || world.Layouts.IsData(parameter.Type)))] : [];

    /// <summary>A case with no annotations meets every predicate.</summary>
    private Term Unrelated(Value whole, INamedTypeSymbol @case) => world.Layouts.PartsOf(@case).Any(part => world.Contracts.OfState(part).Count > 0) || world.Contracts.InvariantsOf(@case).Count > 0 ? True
        : And(Relations.Of(this, whole).OrderBy(pair => pair.Key, StringComparer.Ordinal).Where(pair => Relations.VarianceOf(world, whole.Type!, pair.Key) == Variance.Promised)
            .Select(pair => new Relation(NameOf(pair.Key), whole.Term, Relations.FormalsFor(pair.Value.Types.Count), False, Variance.Promised).Fits));

    private Term Nested(Func<Term> facts)
    {
        if (_factDepth >= DeepestFact - 1) return True;
        _factDepth++;
        try
        {
            return facts();
        }
        finally
        {
            _factDepth--;
        }
    }

    private Term RefinementsOf(Value? owner, ISymbol member, Value value, Term heap) => AnnotationsOf(member) is { Count: > 0 } annotations && ScopeOfState(owner, member, heap) with { Subject = value } is var scope
        ? And(annotations.Select(annotation => annotation.Kind == "Refine" ? ContractReader.IsAboutContents(member, annotation) ? True : Assumed(scope with { Annotation = annotation }, annotation.Syntax)
            : Relations.Fixes(annotation, value.Type) && Relations.Find(this, new(annotation, annotation.Syntax, scope with { Annotation = annotation }), value) is { Variance: Variance.Promised } relation ? relation.Fits : True))
        : True;

    /// <summary>The parts of a data value are smaller than it, and it holds what they hold.</summary>
    private Term StructureOf(Value whole, ISymbol member, Value part) =>
        (world.Layouts.IsData(part.Type) ? Apply(Builtins.Depth, part.Term) < Apply(Builtins.Depth, whole.Term) : True)
        & (Flows.ElementParameterOf(member.ContainingType) is { } element ? new Flows(this, [(element, held => Apply(Builtins.Yields, whole.Term, held))]).Of(member.OriginalDefinition.TypeOf()!, part, null) ?? True : True);

    private bool IsInferredState(ISymbol member) => _inferredState.TryGetValue(member = member.OriginalDefinition, out bool known) ? known : _inferredState[member] =
        Owns(member) && (member.IsStatic || (world.Layouts.Of(member.ContainingType) is var layout && member.ContainingType.IsReferenceType ? layout is null : layout is { IsPositional: false } && member is IFieldSymbol))
        && member.TypeOf() is var type && (type.IsInteger() || type.IsString() || type is IArrayTypeSymbol || type.IsSpan()) && !world.Layouts.RegionOf(member).IsAddressable && !member.HasAttribute("ThreadStaticAttribute")
        && member switch
        {
            IFieldSymbol field => field.IsReadOnly || field.DeclaredAccessibility == Accessibility.Private,
            IPropertySymbol property => property.SetMethod is not { DeclaredAccessibility: not Accessibility.Private } setter || world.BodyOf(setter) is not null,
            _ => true,
        };

    /// <summary>The elements of an array that is never written are those of its initializer.</summary>
    private Term TableOf(ISymbol member, Value table, Term heap)
    {
        if (table.Type is not IArrayTypeSymbol array || !world.IsSource(member) || !(array.ElementType.IsInteger() || array.ElementType.IsString())) return True;
        var usage = world.Layouts.UsageIn(member);
        var initializer = usage.InitializerOf(member)?.WithoutConversions();
        var elements = initializer?.Kind == Operations.CollectionExpression ? initializer.ChildOperations.Where(part => part is not IArgumentOperation).ToList() : (initializer as IArrayCreationOperation)?.Initializer?.ElementValues.ToList();
        if (elements is not { Count: > 0 } || elements.Exists(element => element.ConstantValue is not { HasValue: true, Value: not null }) || !usage.IsFrozen(member.OriginalDefinition)) return True;
        var values = elements.ConvertAll(element => Types.Constant(element.ConstantValue.Value)!);
        var index = Collections.NewBound(0);
        var (guard, element) = Collections.Element(table, index, heap);
        var (size, sizes) = array.ElementType.IsString() ? (Length(element), values.ConvertAll(value => Length(value).Number!.Value)) : (element, values.ConvertAll(value => value.Number!.Value));
        var spelled = values.Count <= LongestSpelledTable && array.ElementType.IsInteger() ? And(values.Select((value, i) => Implies(Eq(index, i), Eq(element, value)))) : True;
        return Eq(Length(table.Term), values.Count) & Forall([index], Implies(guard, Within(size, new(sizes.Min(), sizes.Max())) & spelled));
    }
}
