using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Semantics;

/// <summary>A type whose values are a constructor applied to their parts: a struct, a tuple, or a record that is a data type.</summary>
/// <param name="IsPositional">Whether its primary constructor does nothing but store its arguments, which are all of its parts.</param>
internal sealed record Layout(Symbol Constructor, IReadOnlyList<string> Parts, bool IsPositional)
{
    public Term Select(Term value, int part) => Apply(Constructor.Selectors[part], value);

    public Term With(Term value, int part, Term changed) => Apply(Constructor, Parts.Select((_, i) => i == part ? changed : Select(value, i)));
}

/// <summary>Where the state of objects and values lives.</summary>
internal sealed class Layouts(World world)
{
    private readonly Memo<Layout?> _layouts = new();
    private readonly Memo<Region> _regions = new();
    private readonly Memo<StateUsage> _usage = new();
    private readonly Memo<IReadOnlyList<INamedTypeSymbol>> _cases = new();

    public static Layout Tuple(int size) => new(
        new(FormattableString.Invariant($"tuple{size}"), SymbolKind.Constructor) { Display = "", Selectors = [.. Enumerable.Range(1, size).Select(i => new Symbol(FormattableString.Invariant($"Item{i}"), SymbolKind.Function) { IsPart = true })] },
        [.. Enumerable.Range(1, size).Select(i => FormattableString.Invariant($"Item{i}"))],
        true);

    /// <summary>The property for its backing field, the plain element for a named one.</summary>
    public static ISymbol Canonical(ISymbol member) => member switch
    {
        IFieldSymbol { AssociatedSymbol: IPropertySymbol property } when !member.ContainingType.IsTupleType => property,
        IFieldSymbol { CorrespondingTupleField: { } element } => element,
        _ => member,
    };

    public static IReadOnlyList<ITypeSymbol> TupleTypes(ITypeSymbol tuple) => tuple is INamedTypeSymbol { IsTupleType: true } named ? [.. named.TupleElements.Select(element => element.Type)] : ((INamedTypeSymbol)tuple).TypeArguments.ToList();

    public static bool IsAlgebraic(ITypeSymbol? type) => type is { IsAbstract: true, IsRecord: true } && type.HasAttribute("AlgebraicAttribute");

    public StateUsage UsageIn(ISymbol member) => _usage.GetOrAdd(member.Outermost(), type => new(world, (INamedTypeSymbol)type));

    public Layout? Of(ITypeSymbol? type) => type switch
    {
        INamedTypeSymbol when type.IsTuple() => Tuple(TupleTypes(type).Count),
        INamedTypeSymbol { IsAnonymousType: true } => Tuple(type.GetMembers().OfType<IPropertySymbol>().Count()) with { Parts = [.. type.GetMembers().OfType<IPropertySymbol>().Select(property => property.Name)] },
        INamedTypeSymbol { TypeKind: TypeKind.Struct } or INamedTypeSymbol { IsRecord: true, IsSealed: true } when !type.IsLibrary() => _layouts.GetOrAdd(type.OriginalDefinition, definition => Find((INamedTypeSymbol)definition)),
        _ => null,
    };

    /// <summary>Whether a type is an immutable record whose equality is structural, or a family of such.</summary>
    public bool IsData(ITypeSymbol? type) => IsAlgebraic(type) || (type is { IsRecord: true } && Of(type) is { IsPositional: true } && (type.IsReferenceType || type.IsReadOnly));

    public int PartOf(ITypeSymbol type, ISymbol member) =>
        type.Is("KeyValuePair", "System.Collections.Generic") ? Array.IndexOf(["Key", "Value"], member.Name) : Of(type)?.Parts.ToList().IndexOf(Canonical(member).Name) ?? -1;

    public IReadOnlyList<ISymbol> PartsOf(ITypeSymbol type) => type.Is("KeyValuePair", "System.Collections.Generic") ? [type.GetMembers("Key")[0], type.GetMembers("Value")[0]]
        : type is INamedTypeSymbol { IsTupleType: true } tuple ? tuple.TupleElements.ToList<ISymbol>()
        : [.. Of(type)?.Parts.Select(name => StateOf((INamedTypeSymbol)type).First(member => member.Name == name)) ?? []];

    public RuntimeType Runtime(ITypeSymbol type) => (type.IsReferenceType ? Of(type)?.Constructor.Type : null) ?? Types.Runtime(type);

    /// <summary>The types of its own assembly that derive from an algebraic type.</summary>
    public IReadOnlyList<INamedTypeSymbol> CasesOf(ITypeSymbol family) => _cases.GetOrAdd(family.OriginalDefinition, definition =>
        [.. TypesIn(definition.ContainingAssembly.GlobalNamespace).Where(type => !type.IsAbstract && type.AndBases().Any(super => Types.SameDefinition(super, definition)))]);

    public static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) => space.GetTypeMembers().SelectMany(World.AndNested).Concat(space.GetNamespaceMembers().SelectMany(TypesIn));

    /// <summary>Whether reading a property only reads its backing field.</summary>
    public bool IsStored(IPropertySymbol property) => property.ContainingType.IsAnonymousType || (!property.IsIndexer && !property.IsAbstract && property.GetMethod is { } getter && (world.IsSource(property)
        ? HasBackingField(property) && world.BodyOf(getter) is null
        : getter.HasAttribute("CompilerGeneratedAttribute") && !property.ContainingType.IsLibrary()));

    public static bool HasBackingField(IPropertySymbol property) => property.ContainingType.OriginalDefinition.GetMembers().Any(member => member is IFieldSymbol field && field.AssociatedSymbol?.Name == property.Name);

    /// <summary>The fields, the properties with a backing field and the captured constructor parameters of a type, not of its bases.</summary>
    public IEnumerable<ISymbol> StateOf(INamedTypeSymbol type, bool isStatic = false) => type.GetMembers()
        .Where(member => member.IsStatic == isStatic && member switch
        {
            IFieldSymbol field => !field.IsConst && (type.IsTupleType || (field.AssociatedSymbol is null && field.CanBeReferencedByName)),
            IPropertySymbol property => type.IsAnonymousType || (world.IsSource(type) ? HasBackingField(property) : IsStored(property) && property.Name != "EqualityContract"),
            IEventSymbol @event => world.IsSource(type) && @event.AddMethod?.IsImplicitlyDeclared == true && !@event.IsAbstract,
            _ => false,
        })
        .Concat(isStatic || !world.IsSource(type) || PrimaryConstructor(type) is not { } primary ? [] : primary.Parameters.Where(parameter => type.OriginalDefinition.GetMembers().Any(field => field.Name == $"<{parameter.Name}>P") || (!type.IsRecord && UsageIn(type).IsCaptured(parameter))));

    public IMethodSymbol? PrimaryConstructor(INamedTypeSymbol type) => world.IsSource(type)
        ? type.InstanceConstructors.FirstOrDefault(constructor => constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax))
        : type.GetMembers("Deconstruct").OfType<IMethodSymbol>().FirstOrDefault(method => method.HasAttribute("CompilerGeneratedAttribute")) is { } deconstruct
            ? type.InstanceConstructors.FirstOrDefault(constructor => constructor.Parameters.Select(parameter => parameter.Name).SequenceEqual(deconstruct.Parameters.Select(parameter => parameter.Name)))
            : null;

    /// <summary>The record parameter that a property is made from.</summary>
    public IParameterSymbol? ParameterOf(ISymbol member) => member is IPropertySymbol property && (world.IsSource(member) ? world.SyntaxOf(member) is ParameterSyntax : IsStored(property))
        ? PrimaryConstructor(member.ContainingType)?.Parameters.FirstOrDefault(parameter => parameter.Name == member.Name)
        : null;

    public bool IsReadOnly(ISymbol member) => Canonical(member) switch
    {
        IFieldSymbol field => field.IsReadOnly,
        // A reference assembly leaves private setters out.
        IPropertySymbol property => (property.SetMethod is { IsInitOnly: true } || (property.SetMethod is null && (world.IsSource(property) || property.ContainingType.IsReadOnly))) && IsStored(property) && !(world.IsSource(member) && UsageIn(member).IsWrittenLate(member)),
        IParameterSymbol parameter => !UsageIn(parameter).IsWrittenLate(parameter),
        _ => false,
    };

    public Region RegionOf(ISymbol member) => _regions.GetOrAdd(Canonical(member).OriginalDefinition, state =>
    {
        var type = state.TypeOf();
        bool isReadOnly = IsReadOnly(state);
        bool isHidden = world.IsSource(state) && (state is not IFieldSymbol || state.DeclaredAccessibility == Accessibility.Private || isReadOnly);
        return new($"{Types.KeyOf(state.ContainingType)}.{(state is IParameterSymbol ? "^" : "")}{state.Name}", RegionKind.Field, type.Storage())
        {
            IsReadOnly = isReadOnly,
            SurvivesCalls = isReadOnly,
            IsAddressable = isHidden ? UsageIn(state).IsAddressed(state) : state is IFieldSymbol && !isReadOnly,
            IsNumber = type.IsInteger(),
            Display = state.Name,
        };
    });

    /// <summary>The object that holds a static member: each construction of a generic type has its own.</summary>
    public static Term StaticsOf(INamedTypeSymbol type) => type.IsGenericType ? new Symbol($"statics of {type.ToDisplayString()}", SymbolKind.Function).Term : Builtins.Statics;

    private Layout? Find(INamedTypeSymbol type)
    {
        if (type.HasAttribute("InlineArrayAttribute") || type.GetMembers().Any(member => member is IFieldSymbol { RefKind: not RefKind.None } or IFieldSymbol { IsFixedSizeBuffer: true } || member.HasAttribute("FieldOffsetAttribute"))) return null;
        List<ISymbol> state = [.. StateOf(type)];
        var primary = PrimaryConstructor(type);
        bool isPositional = state.Count == (primary?.Parameters.Length ?? 0) && state.All(member => ParameterOf(member) is not null)
            && type.InstanceConstructors.All(constructor => Types.Same(constructor, primary) || constructor.IsImplicitlyDeclared || !world.IsSource(type) || world.SyntaxOf(constructor) is ConstructorDeclarationSyntax { Initializer.ThisOrBaseKeyword.Text: "this", Body.Statements.Count: 0 })
            && type.AndBases().All(super => super.IsLibrary() || super.GetMembers("Equals").All(method => method.IsImplicitlyDeclared || method.HasAttribute("CompilerGeneratedAttribute")))
            && type.AndBases().Skip(1).All(super => super.IsLibrary() || (!StateOf(super).Any() && super.InstanceConstructors.All(constructor => constructor.IsImplicitlyDeclared || !world.IsSource(super))));
        if (type.IsReferenceType && !isPositional) return null;
        string key = Types.KeyOf(type);
        string[] parts = [.. isPositional && primary is not null ? primary.Parameters.Select(parameter => parameter.Name) : state.Select(member => member.Name)];

        var runtime = Types.Runtime(type);
        var constructor = new Symbol($"new {key}", SymbolKind.Constructor)
        {
            Type = runtime,
            Meaning = type.Arity == 1 ? new Core.Evaluation.Holdings(PartsWhere(part => Types.Same(part, type.TypeParameters[0])), PartsWhere(part => part is not ITypeParameterSymbol && part.Mentions(type.TypeParameters[0]))) : null,
            Display = $"new {type.Name}",
            Selectors = [.. parts.Select(part => new Symbol($"{key}.{part}", SymbolKind.Function) { Display = part, IsPart = true, IsNumber = state.First(member => member.Name == part).TypeOf().IsInteger() })],
        };
        if (type.IsValueType && !isPositional && !world.IsSource(type)) return null;
        runtime.Constructor = constructor;
        return new(constructor, parts, isPositional);

        List<int> PartsWhere(Func<ITypeSymbol?, bool> test) => [.. Enumerable.Range(0, parts.Length).Where(i => test(state.First(member => member.Name == parts[i]).TypeOf()))];
    }
}
