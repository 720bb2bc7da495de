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

/// <summary>Which members of the compilation mean their bodies.</summary>
internal static class Definable
{
    /// <summary>Whether it writes nothing, calls no unknown code and does not repeat.</summary>
    public static bool IsPure(World world, IMethodSymbol method) => !method.IsOverridable() && !method.IsAsync && !method.IsLocal() && method.RefKind == RefKind.None && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In)
        && world.BodyOf(method) is { } body && !body.IsIterator() && world.Effects.Of(method).WritesNothing && IsRepeatable(world, body, 0);

    /// <summary>Whether other types may rely on its body.</summary>
    public static bool IsTransparent(World world, IMethodSymbol method) => world.BodyOf(method) is { } body && body.Descendants().Count(operation => operation is IReturnOperation) == 1
        && !body.Descendants().Any(operation => operation is IExpressionStatementOperation or IVariableDeclarationGroupOperation or IAnonymousFunctionOperation)
        && body.Syntax.DescendantNodesAndSelf().Any(node => node is Microsoft.CodeAnalysis.CSharp.Syntax.ArrowExpressionClauseSyntax) && !method.IsOverridable() && !method.IsAsync && world.Effects.Of(method).WritesNothing && !world.Calls.IsRecursive(method);

    public static bool ReadsHeap(World world, IMethodSymbol method) =>
        (method.HasThis() && !IsImmutable(world, method.ContainingType, 0)) || method.Parameters.Any(parameter => !IsImmutable(world, parameter.Type, 0));

    private static bool IsImmutable(World world, ITypeSymbol? type, int depth) => depth > 4 || type.IsInert() || type is ITypeParameterSymbol { ConstraintTypes.IsEmpty: true } || type.IsDelegate()
        || (type is INamedTypeSymbol named && named.TypeArguments.All(argument => IsImmutable(world, argument, depth + 1)) && (type.ContainerOf() is Container.Map or Container.Immutable || type.IsTuple() || type.IsNullable()
            || (Layouts.IsAlgebraic(type) ? world.Layouts.CasesOf(type).All(@case => IsImmutable(world, @case, depth + 1)) : world.Layouts.Of(type) is not null && world.Layouts.PartsOf(type).All(part => IsImmutable(world, part.TypeOf(), depth + 1)))));

    private static bool IsRepeatable(World world, IOperation body, int depth) => depth < 8 && body.Descendants().All(operation => operation is not (ILoopOperation or IBranchOperation { BranchKind: BranchKind.GoTo })
        && (operation is IObjectCreationOperation { Parent: IThrowOperation or IConversionOperation { Parent: IThrowOperation } } || operation.Callees().All(callee => IsRepeatable(world, callee, depth))));

    private static bool IsRepeatable(World world, IMethodSymbol callee, int depth) => world.Contracts.Of(callee) is var contract && (contract.IsReflected || IsLibraryFunction(world, callee)
        || (callee.AssociatedSymbol is IPropertySymbol property && world.Layouts.IsStored(property))
        || (callee.MethodKind == MethodKind.Constructor ? world.Layouts.Of(callee.ContainingType) is { IsPositional: true } : world.BodyOf(callee) is { } body ? IsRepeatable(world, body, depth + 1) : callee.IsImplicitlyDeclared));

    /// <summary>Whether a library member gives the same result for the same arguments and contents, and does nothing else.</summary>
    public static bool IsLibraryFunction(World world, IMethodSymbol callee) => callee.ContainingType is var type && type.IsLibrary() && (world.Contracts.Of(callee) is { IsReflected: true }
        || type.IsBig() || type.Format() is not null || type.IsNullable() || type.IsTuple() || type.Name is "Math" or "Enum" or "Index" or "Range" || type.ContainerOf() is Container.Map or Container.Immutable
        || (callee.AssociatedSymbol is { } property && (Intrinsics.IsSize(world, property) || (callee.MethodKind == MethodKind.PropertyGet && type.ContainerOf() != Container.None)))
        || (world.Contracts.Of(callee) is { Writes.Count: 0 } && (type.IsString() || type.Name is "Enumerable" or "MemoryExtensions" or "Char" || type.ContainerOf() != Container.None)));
}
