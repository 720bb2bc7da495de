namespace Refine.Analyzer.Semantics;

/// <summary>Finds the locals and private fields whose collections get elements only in plain sight, so that one predicate for all their elements can be inferred.</summary>
internal sealed class Tables(World world)
{
    private readonly Memo<bool> _tracked = new();

    public static bool Stores(IMethodSymbol method) => method.Name is "Add" or "TryAdd" or "Enqueue" or "Push" or "Insert" or "set_Item";

    public static bool Fetches(IMethodSymbol method) => method.Name is "Dequeue" or "Pop" or "Peek" or "get_Item" or "TryDequeue" or "TryPop" or "TryPeek" or "TryGetValue";

    /// <summary>The type of the elements, or of a dictionary's values; null if it is not a kind of table.</summary>
    public static ITypeSymbol? ItemOf(ITypeSymbol? type) => type is IArrayTypeSymbol array ? array.ElementType
        : !type.IsLibrary() ? null
        : type!.Name is "List" or "Queue" or "Stack" or "PriorityQueue" ? type.Argument()
        : type.Name is "Dictionary" or "SortedDictionary" ? type.Argument(1) : null;

    /// <summary>The local or field that an expression names, if it is tracked.</summary>
    public ISymbol? Of(IOperation? collection) => (collection?.WithoutConversions() switch { ILocalReferenceOperation local => local.Local, IFieldReferenceOperation field => (ISymbol)field.Field, _ => null }) is { } holder && IsTracked(holder) ? holder : null;

    public bool IsTracked(ISymbol holder) => ItemOf(holder.TypeOf()) is { } item && (item.IsInteger() || item.IsString() || item.IsTuple() || item is IArrayTypeSymbol) && world.IsSource(holder) && _tracked.GetOrAdd(holder.OriginalDefinition, Decide);

    private static bool IsFresh(IOperation? value) => value?.WithoutConversions() is IArrayCreationOperation or IObjectCreationOperation or { Kind: Operations.CollectionExpression }
        || (value?.WithoutConversions() is IInvocationOperation { TargetMethod: { Name: "ToArray" or "ToList" } copy } && copy.ContainingType.IsLibrary());

    private bool Decide(ISymbol holder)
    {
        if (holder is IFieldSymbol field)
        {
            var usage = world.Layouts.UsageIn(field);
            return field.DeclaredAccessibility == Accessibility.Private && field.ContainingType is { TypeKind: TypeKind.Class, IsRecord: false } && !usage.IsFrozen(field) && (usage.InitializerOf(field) is not { } first || IsFresh(first))
                && usage.UsesOf(field).All(use => use.Use.Parent is ISimpleAssignmentOperation { Parent: IExpressionStatementOperation, IsRef: false } store && store.Target == use.Use ? IsFresh(store.Value) : IsPlain(use.Use));
        }
        if (holder is not ILocalSymbol { RefKind: RefKind.None } || world.SyntaxOf(holder) is not { } syntax || world.OperationOf(syntax) is not IVariableDeclaratorOperation declarator || !IsFresh(declarator.Initializer?.Value)) return false;
        IOperation scope = declarator;
        while (scope is not (IBlockOperation or ISwitchOperation) && scope.Parent is { } outer) scope = outer;
        var own = scope.Within().ToImmutableHashSet();
        return !own.Any(part => part is ILabeledOperation) && scope.Descendants().Where(use => Types.Same(use.Variable(), holder))
            .All(use => own.Contains(use) && (IsPlain(use) || (use.Parent is IReturnOperation { Kind: OperationKind.Return } or IConversionOperation { OperatorMethod: null, Parent: IReturnOperation { Kind: OperationKind.Return } })));
    }

    private bool IsPlain(IOperation use) => use.Parent switch
    {
        IConversionOperation { OperatorMethod: null, Parent: IForEachLoopOperation or IArgumentOperation or { Kind: Operations.Spread } } conversion => !conversion.Type.Is("Span") && IsPlain(conversion),
        IArrayElementReferenceOperation element => !element.IsAddressed(),
        IForEachLoopOperation or IBinaryOperation { OperatorMethod: null } or { Kind: Operations.Spread } => true,
        IPropertyReferenceOperation { Property: var property } => property.IsIndexer || property.Type.IsInert(),
        IImplicitIndexerReferenceOperation => true,
        IInvocationOperation { TargetMethod: var method } => world.Contracts.Of(method) is { IsSpecified: true } contract && !contract.Keeps(-1) && (contract.Writes!.Count == 0 || Stores(method) || Fetches(method)
            || (use.Type is not IArrayTypeSymbol && method.Name is "Clear" or "Remove" or "RemoveAt" or "RemoveRange" or "RemoveAll" or "Sort" or "Reverse")) && !method.ReturnType.IsSpan(),
        IArgumentOperation { Parameter: { RefKind: RefKind.None, ContainingSymbol: IMethodSymbol callee } parameter } => callee.IsProof() || (world.Contracts.Of(callee) is { IsSpecified: true } contract && callee.TypeOf()!.Name is not ("Span" or "Memory" or "ArraySegment")
            && (callee.ContainingType.Name == "Enumerable" ? callee.Name is not ("AsEnumerable" or "Cast") : !contract.Keeps(parameter.Ordinal))
            && (!contract.Writes!.Exists(target => target.Position == parameter.Ordinal) || (callee.Name is "Sort" or "Reverse" && callee.ContainingType.SpecialType == SpecialType.System_Array))),
        _ => false,
    };
}
