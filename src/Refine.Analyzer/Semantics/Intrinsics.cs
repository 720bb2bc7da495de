namespace Refine.Analyzer.Semantics;

/// <summary>The members that the logic reads directly.</summary>
internal static class Intrinsics
{
    public static bool IsSize(World world, ISymbol member) => member is IPropertySymbol { Name: "Length" or "Count", IsStatic: false, GetMethod: { } getter, Type.SpecialType: SpecialType.System_Int32 } && member.ContainingType.IsLibrary()
        && (member.ContainingType.ContainerOf() != Container.None || member.ContainingType.Name is "ICollection" || world.Contracts.Of(getter).IsSpecified);

    public static Term Extent(Value array, Term dimension) => array.Type is IArrayTypeSymbol { Rank: 1 } ? Length(array.Term) : Apply(Builtins.Extent, array.Term, dimension);

    public static Term Position(IEnumerable<Term> indexes) => indexes.Aggregate((row, column) => Apply(Builtins.Position, row, column));

    /// <summary>The value of a field or of a property with a backing field.</summary>
    public static Term Read(World world, Value? owner, ISymbol member, Term heap)
    {
        if (owner is not { } instance) return Select(world.Layouts.RegionOf(member), heap, Layouts.StaticsOf(member.ContainingType));
        var holder = instance.Type.IsTuple() ? instance.Type! : member.ContainingType;
        if (world.Layouts.PartOf(holder, member) is >= 0 and var part) return world.Layouts.Of(holder)!.Select(instance.Term, part);
        return holder.IsValueType
            ? Apply(new($"{Types.KeyOf(holder)}.{member.Name}", SymbolKind.Function) { Display = member.Name, IsPart = true, IsNumber = member.TypeOf().IsInteger() }, instance.Term)
            : Select(world.Layouts.RegionOf(member), heap, instance.Term);
    }

    /// <summary>The value of a member whose body is not known, if it is the same for the same arguments and state.</summary>
    public static Term? Opaque(World world, IMethodSymbol method, IReadOnlyList<Term> arguments, Term heap, bool isInPredicate)
    {
        var contract = world.Contracts.Of(method);
        bool isDescribed = !method.ContainingType.IsLibrary() && (method.IsOverridable() ? method.MethodKind == MethodKind.PropertyGet || contract.IsReflected || contract.Writes is { Count: 0 } : !world.IsSource(method));
        if (!contract.IsReflected && !(isInPredicate ? isDescribed || (method.MethodKind == MethodKind.PropertyGet && method.ContainingType.IsLibrary() && !method.IsStatic) : isDescribed ? IsNamedInContracts(world, method) : IsPartOfValue(method))) return null;
        string name = $"{Types.KeyOf(method.ContainingType)}.{method.OriginalDefinition.ToDisplayString()}";
        if (contract.IsReflected ? !Definable.ReadsHeap(world, method) : method.HasThis() && method.ContainingType.IsInert())
            return Apply(new(name, SymbolKind.Function) { Display = method.Title(), IsNumber = method.ReturnType.IsInteger(), Meaning = method.ContainingType.IsLibrary() ? NativeCalls.Of(world, method) : null }, arguments);
        var region = new Region(name, RegionKind.Derived) { Display = method.Title(), IsNumber = method.ReturnType.IsInteger() };
        return Select(region, heap, arguments.Count > 0 ? arguments[0] : Builtins.Statics, arguments.Count > 1 ? Position(arguments.Skip(1)) : Slot);
    }

    private static bool IsPartOfValue(IMethodSymbol method) => method is { MethodKind: MethodKind.PropertyGet, IsStatic: false } && method.ContainingType.IsInert() && method.ReturnType.IsInert() && method.ContainingType.Name != "CultureInfo";

    /// <summary>A member that its own type's contracts name has been accepted there as a function of the state.</summary>
    private static bool IsNamedInContracts(World world, IMethodSymbol method)
    {
        string name = method.AssociatedSymbol?.Name ?? method.Name;
        var type = method.ContainingType;
        return world.Contracts.InvariantsOf(type).Concat(type.GetMembers().OfType<IMethodSymbol>().SelectMany(member => world.Contracts.Of(member).Annotations.Where(annotation => annotation.Subject != name)))
            .Any(annotation => annotation.Syntax?.DescendantTokens().Any(token => token.ValueText == name) == true && !annotation.ParameterNames.Contains(name));
    }
}
