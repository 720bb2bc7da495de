namespace Refine.Analyzer.Semantics;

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
