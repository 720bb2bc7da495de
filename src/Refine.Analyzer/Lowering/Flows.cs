namespace Refine.Analyzer.Lowering;

/// <summary>Refinement polymorphism: a predicate for each of some type parameters, which holds of all their values.</summary>
internal sealed class Flows(Unit unit, IReadOnlyList<(ITypeParameterSymbol Parameter, Func<Term, Term> Holds)> predicates)
{
    /// <summary>The terms that the predicates mention.</summary>
    public IReadOnlyList<Term> Uses => [.. predicates.Select(predicate => predicate.Holds(Builtins.Null))];

    /// <summary>The type parameter whose values a data type's <c>All</c> ranges over.</summary>
    public static ITypeParameterSymbol? ElementParameterOf(INamedTypeSymbol data) => data.OriginalDefinition is { Arity: 1 } definition
        && definition.AndBases().All(super => super.Arity == 0 || (super.Arity == 1 && Types.Same(super.TypeArguments[0], definition.TypeParameters[0]))) ? definition.TypeParameters[0] : null;

    /// <summary>Whether every value of a type parameter inside a value of some type can be described.</summary>
    public static bool CanDescribe(World world, ITypeSymbol formal, ITypeParameterSymbol parameter, bool allowsFunctions = true) => !formal.Mentions(parameter) || Types.Same(formal, parameter)
        || (formal is INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
            ? allowsFunctions && !world.Contracts.Of(invoke).Annotations.Any() && invoke.Parameters.All(inner => inner.RefKind == RefKind.None && CanDescribe(world, inner.Type, parameter, false)) && CanDescribe(world, invoke.ReturnType, parameter)
            : PartsOf(world, formal) is { } parts && parts.All(part => CanDescribe(world, part, parameter, false)));

    public bool Reach(ITypeSymbol? formal) => predicates.Any(predicate => formal.Mentions(predicate.Parameter));

    /// <summary>That the predicates hold throughout a value; null if that cannot be said. With no heap, only immutable values are described.</summary>
    public Term? Of(ITypeSymbol formal, Value value, Term? heap, int depth = 20)
    {
        if (!Reach(formal)) return True;
        if (formal is ITypeParameterSymbol) return predicates.First(predicate => Types.Same(predicate.Parameter, formal)).Holds(value.Term);
        if (PartsOf(unit.World, formal) is not { } parts) return null;
        if (formal.IsTuple() && unit.World.Layouts.Of(formal) is { } tuple)
            return parts.Select((part, i) => Of(part, new(tuple.Select(value.Term, i), value.Type.IsTuple() ? Layouts.TupleTypes(value.Type!)[i] : part), heap, depth)).ToList() is var all && all.Contains(null) ? null : And(all!);
        if (formal.IsNullable() || formal.IsTask())
            return Of(parts[0], new(Apply(formal.IsTask() ? Builtins.Result : Builtins.Value, value.Term), value.Type.Argument()), null, depth) is { } inner ? (formal.IsTask() ? !Apply(Builtins.Succeeds, value.Term) : IsNull(value.Term)) | inner : null;
        if (heap is null && value.Type.ContainerOf() is not (Container.None or Container.Immutable or Container.Map or Container.Text)) return null;
        var variable = Collections.NewBound(depth);
        var (guard, element) = Collections.Element(value, variable, heap ?? Machine.Heap);
        return Of(parts[0], new(element, value.Type.ElementType() ?? value.Type.Argument()), heap, depth + 1) is { } holds ? Forall([variable], Implies(guard, holds)) : null;
    }

    private static IReadOnlyList<ITypeSymbol>? PartsOf(World world, ITypeSymbol formal) =>
        formal.IsTuple() ? Layouts.TupleTypes(formal)
        : formal.IsNullable() || formal.IsTask() ? [formal.Argument()!]
        : world.Layouts.IsData(formal) ? ElementParameterOf((INamedTypeSymbol)formal) is not null && HoldsOnlyValues(world, (INamedTypeSymbol)formal) ? [formal.Argument()!] : null
        : (formal is IArrayTypeSymbol || (formal.IsLibrary() && formal.Name is not ("IGrouping" or "ILookup"))) && formal.ElementType() is { } element ? [element] : null;

    private static bool HoldsOnlyValues(World world, INamedTypeSymbol data) => (Layouts.IsAlgebraic(data) ? world.Layouts.CasesOf(data) : [data.OriginalDefinition])
        .All(@case => ElementParameterOf(@case) is { } element && world.Layouts.PartsOf(@case).Select(part => part.TypeOf()).All(part => !part.Mentions(element) || Types.Same(part, element) || (world.Layouts.IsData(part) && Types.Same(part.Argument(), element))));
}
