namespace Refine.Analyzer.Semantics;

/// <summary>A refined sequence is proved when it is handed over and may be read much later. This finds a collection that is changed in between.</summary>
internal static class KeptSequences
{
    /// <param name="keeper">The call or the assignment that is given the collection.</param>
    public static bool IsChangedWhileKept(World world, IOperation collection, IOperation keeper)
    {
        if (HolderOf(collection = collection.WithoutConversions()) is not { } holder || collection.Type.ContainerOf() is not (Container.Array or Container.List or Container.Set or Container.Dictionary)) return false;
        List<IOperation> later = [.. keeper.Root().Descendants().Where(operation => operation.Syntax.SpanStart >= keeper.Syntax.Span.End)];
        var local = LocalThatGets(keeper);
        return later.Exists(use => Types.Same(HolderOf(use), holder) && IsChange(world, use)
            && (local is null || later.Exists(read => read.Syntax.SpanStart > use.Syntax.SpanStart && Types.Same(read.Variable(), local))));
    }

    private static ISymbol? HolderOf(IOperation use) => use.Variable() ?? (use is IFieldReferenceOperation { Instance: null or IInstanceReferenceOperation } field ? field.Field : null);

    private static ILocalSymbol? LocalThatGets(IOperation value) => value.Parent switch
    {
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol,
        ISimpleAssignmentOperation assignment => assignment.Target.Variable() as ILocalSymbol,
        IConversionOperation conversion => LocalThatGets(conversion),
        _ => null,
    };

    private static bool IsChange(World world, IOperation use) => use.Parent switch
    {
        IConversionOperation { OperatorMethod: null } conversion => IsChange(world, conversion),
        IArrayElementReferenceOperation or IPropertyReferenceOperation or IImplicitIndexerReferenceOperation => use.Parent.IsWritten(),
        IInvocationOperation call => Writes(world, call.TargetMethod, -1),
        IArgumentOperation { Parameter: { ContainingSymbol: IMethodSymbol callee } parameter } => Writes(world, callee, parameter.Ordinal),
        _ => false,
    };

    private static bool Writes(World world, IMethodSymbol callee, int position) => world.Contracts.Of(callee).Writes?.Exists(target => target.Position == position)
        ?? world.Effects.Of(callee).Anywhere.Regions.Any(region => region.Kind == RegionKind.Element);
}
