namespace Refine.Analyzer.Lowering;

/// <summary>Decides which variables of a member live in the heap, and what its functions capture.</summary>
internal sealed class Storage
{
    private readonly HashSet<ISymbol> _cells = new(SymbolEqualityComparer.Default), _addressed = new(SymbolEqualityComparer.Default), _written = new(SymbolEqualityComparer.Default), _referenced = new(SymbolEqualityComparer.Default);
    private readonly bool _hasLabels;
    private readonly HashSet<ISymbol> _spanned = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, List<ISymbol>> _captures = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, IOperation?> _code = new(SymbolEqualityComparer.Default);

    public Storage(IEnumerable<IOperation> roots)
    {
        List<IOperation> all = [.. roots.SelectMany(root => root.DescendantsAndSelf())];
        _hasLabels = all.Exists(operation => operation is ILabeledOperation);
        var functions = all.Select(operation => (Code: operation, Symbol: (operation as IAnonymousFunctionOperation)?.Symbol ?? (operation as ILocalFunctionOperation)?.Symbol)).Where(pair => pair.Symbol is not null).ToList();
        foreach (var use in all)
        {
            if (FunctionNamedBy(use) is { } function) _referenced.Add(function);
            if (use.Variable() is not { } variable || use is IDeclarationExpressionOperation || IsReference(variable) && use.Parent is not ISimpleAssignmentOperation { IsRef: true }) continue;
            bool isDeclaration = use is ILocalReferenceOperation { IsDeclaration: true };
            if (!isDeclaration && (use.IsWritten() || StateUsage.IsAddressedForWriting(use))) _written.Add(variable);
            if (use.IsAddressed()) _addressed.Add(variable);
            if (use.Parent is IArgumentOperation { Parameter.RefKind: RefKind.Ref, Parent.Type: var made } && made.Is("Span")) _spanned.Add(variable);
            if (use.IsAddressed() && !IsReference(variable) && !IsPassedBriefly(use)) _cells.Add(variable);
        }

        foreach (var (code, symbol) in functions) _code[symbol!] = (code as IAnonymousFunctionOperation)?.Body ?? ((ILocalFunctionOperation)code).Body;
        foreach (var (code, symbol) in functions) _captures[symbol!] = [.. code.Descendants().Select(Operations.Variable).OfType<ISymbol>().Where(variable => IsOutside(variable, symbol!)).Distinct(SymbolEqualityComparer.Default)];
        foreach (var captured in _captures.Values) captured.AddRange([.. captured.Where(_written.Contains).SelectMany(BoundsOf).Except(captured, SymbolEqualityComparer.Default)]);
        var calls = functions.SelectMany(caller => caller.Code.Descendants().Select(FunctionNamedBy).OfType<IMethodSymbol>().Where(_captures.ContainsKey).Select(callee => (Caller: caller.Symbol!, Callee: callee))).ToList();
        for (bool grew = true; grew;)
        {
            grew = false;
            foreach (var (caller, callee) in calls)
            {
                List<ISymbol> more = [.. _captures[callee].Where(variable => IsOutside(variable, caller)).Except(_captures[caller], SymbolEqualityComparer.Default)];
                _captures[caller].AddRange(more);
                grew |= more.Count > 0;
            }
        }

        // A jump back can run a declaration again without making its variable anew.
        _cells.UnionWith(_captures.Values.SelectMany(captured => captured).Where(variable => !IsReference(variable) && (_hasLabels || _written.Contains(variable))));
    }

    public static bool IsReference(ISymbol variable) => variable is ILocalSymbol { RefKind: not RefKind.None } or IParameterSymbol { RefKind: not RefKind.None };

    /// <summary>The body of a lambda or local function. Those of a query have no syntax of their own to find it by.</summary>
    public IOperation? CodeOf(IMethodSymbol function) => _code.TryGetValue(function, out var code) ? code : null;

    /// <summary>The parameters that what is inferred about a captured number may speak of. A function that has the number has these too.</summary>
    public IEnumerable<ISymbol> BoundsOf(ISymbol variable) => _written.Contains(variable) && !_hasLabels && variable.TypeOf().IsInteger() && variable is ILocalSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Ordinary } owner }
        ? owner.Parameters.Where(parameter => parameter.RefKind == RefKind.None && !_written.Contains(parameter) && !_addressed.Contains(parameter) && (parameter.Type.IsInteger() || parameter.Type.IsString() || parameter.Type is IArrayTypeSymbol)).Take(3) : [];

    public bool IsCell(ISymbol variable) => _cells.Contains(variable);

    public bool IsAddressed(ISymbol variable) => _addressed.Contains(variable);

    /// <summary>Whether it is the one element of a span.</summary>
    public bool IsSpanned(ISymbol variable) => _spanned.Contains(variable);

    public bool IsReassigned(ISymbol variable) => _written.Contains(variable);

    public bool IsReferenced(IMethodSymbol function) => _referenced.Contains(function);

    public IReadOnlyList<ISymbol> CapturesOf(IMethodSymbol function) => _captures.TryGetValue(function.OriginalDefinition, out var captured) ? captured : [];

    private static IMethodSymbol? FunctionNamedBy(IOperation operation) =>
        ((operation as IInvocationOperation)?.TargetMethod ?? (operation as IMethodReferenceOperation)?.Method) is { MethodKind: MethodKind.LocalFunction } function ? function.OriginalDefinition : null;

    private static bool IsOutside(ISymbol variable, IMethodSymbol function) => !Scopes.Around(variable).Contains(function, SymbolEqualityComparer.Default);

    /// <summary>Whether an address is only lent to one call, so that copying the value in and out means the same.</summary>
    private static bool IsPassedBriefly(IOperation use)
    {
        var place = use;
        while (place.Parent is IFieldReferenceOperation or IDeclarationExpressionOperation) place = place.Parent;
        var call = place.Parent is IArgumentOperation argument ? argument.Parent : place.Parent;
        if (call is not (IInvocationOperation or IObjectCreationOperation or IPropertyReferenceOperation) || call.Type?.IsRefLikeType == true || call.Callees().Any(callee => callee.RefKind != RefKind.None)) return false;
        if (call.ChildOperations.Count(part => part.DescendantsAndSelf().Any(other => other is not IDeclarationExpressionOperation && Types.Same(other.Variable(), use.Variable()) && other.IsAddressed())) > 1) return false;
        if (use is ILocalReferenceOperation { IsDeclaration: true }) return true;
        for (var outer = call; outer is not null; outer = outer.Parent)
            if (outer is ITryOperation attempt && !attempt.Body.Syntax.Span.Contains(use.Variable()!.Locations.FirstOrDefault()?.SourceSpan ?? default)) return false;
        return true;
    }
}
