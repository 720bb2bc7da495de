namespace Refine.Analyzer.Semantics;

/// <summary>Finds the operations that keep code from being a mathematical function.</summary>
internal static class Purity
{
    /// <summary>Each offending place in a function that is passed as an argument, with the reason.</summary>
    public static IEnumerable<(Location Site, string Reason)> OfFunction(World world, IOperation function) => function.WithoutDelegateCreation() switch
    {
        IAnonymousFunctionOperation lambda => Of(world, lambda.Body, lambda.Symbol, 0).Concat(Partial(world, lambda.Body, 0).Select(part => (part.Syntax.GetLocation(), "it may throw or run for ever here"))).Take(1),
        IMethodReferenceOperation group when IsPure(world, group.Method, 0) && IsTotal(world, group.Method, 0) && group.Instance?.Type is null or { IsValueType: true } or { IsRecord: true } or { SpecialType: SpecialType.System_String } => [],
        IParameterReferenceOperation parameter when IsPureParameter(world, parameter) => [],
        var other => [(other.Syntax.GetLocation(), $"'{other.Syntax}' is not known to be one")],
    };

    /// <summary>Each offending place in a body, with the reason. One statement offends once.</summary>
    public static IEnumerable<(Location Site, string Reason)> Of(World world, IOperation body, IMethodSymbol owner, int depth) => Operations(body)
        .Select(operation => (Operation: operation, Reason: Offence(world, operation, body, owner, depth))).Where(found => found.Reason is not null)
        .GroupBy(found => found.Operation.Syntax.FirstAncestorOrSelf<Microsoft.CodeAnalysis.CSharp.Syntax.StatementSyntax>() ?? body.Syntax)
        .Select(statement => (statement.First().Operation.Syntax.GetLocation(), statement.First().Reason!));

    private static IEnumerable<IOperation> Operations(IOperation code) => code is IInvocationOperation call && call.TargetMethod.IsProof() ? []
        : code is IThrowOperation ? [code] : code.ChildOperations.SelectMany(Operations).Prepend(code);

    /// <summary>Predicates apply such a function without running it, so it has to give a result.</summary>
    private static IEnumerable<IOperation> Partial(World world, IOperation code, int depth) => code.Descendants().Where(operation =>
        operation is IThrowOperation or IWhileLoopOperation or IForLoopOperation or IBranchOperation { BranchKind: BranchKind.GoTo } || operation.Callees().Any(callee => !IsTotal(world, callee, depth)));

    private static bool IsTotal(World world, IMethodSymbol method, int depth) =>
        world.Contracts.Of(method) is { IsReflected: true } or { IsLemma: true } || world.BodyOf(method) is not { } body || (depth < 6 && !Partial(world, body, depth + 1).Any());

    private static bool IsPureParameter(World world, IParameterReferenceOperation reference) => reference.Parameter.ContainingSymbol is IMethodSymbol method && world.Contracts.Of(method).PureParameters.Contains(reference.Parameter.Ordinal)
        && world.BodyOf(method)?.Descendants().Any(use => Types.SameDefinition(use.Variable(), reference.Parameter) && (use.IsWritten() || use.IsAddressed())) == false;

    private static bool IsPure(World world, IMethodSymbol method, int depth) => world.Contracts.Of(method) is { IsReflected: true } or { IsLemma: true } || Definable.IsLibraryFunction(world, method) || method.MethodKind == MethodKind.BuiltinOperator
        || (method.MethodKind == MethodKind.Constructor ? world.Layouts.Of(method.ContainingType) is { IsPositional: true }
            : method.AssociatedSymbol is IPropertySymbol property && world.Layouts.IsStored(property) ? !property.IsOverridable()
            : world.BodyOf(method) is { } body ? depth < 6 && !method.IsOverridable() && !method.IsAsync && !Of(world, body, method, depth + 1).Any() : method.IsImplicitlyDeclared || method.ContainingType.Is("Proof", "Refine"));

    private static string? Offence(World world, IOperation operation, IOperation body, IMethodSymbol owner, int depth)
    {
        bool isLambda = owner.MethodKind == MethodKind.AnonymousFunction;
        if (operation.Variable() is { } variable)
        {
            bool isOuter = !Scopes.Around(variable).Any(around => Types.SameDefinition(around, owner)) && owner.IsLocal();
            if (variable is IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out } || (isOuter && (operation.IsWritten() || StateUsage.IsAddressedForWriting(operation)))) return $"it writes '{variable.Name}'";
            return isOuter && body.Root().Descendants().Any(use => Types.Same(use.Variable(), variable) && use is not ILocalReferenceOperation { IsDeclaration: true } && (use.IsWritten() || StateUsage.IsAddressedForWriting(use))) ? $"it reads '{variable.Name}', which changes" : null;
        }
        if ((operation.IsWritten() || StateUsage.IsAddressedForWriting(operation)) && operation is not (ITupleOperation or IDiscardOperation) && operation is not IMemberReferenceOperation { Instance.Type.IsValueType: true, Member: IFieldSymbol }
            && operation.Parent?.Parent?.Parent is not IWithOperation && operation.Parent?.Parent is not IAnonymousObjectCreationOperation)
        {
            return $"it writes '{operation.Syntax}'";
        }
        return operation switch
        {
            IMemberReferenceOperation { Member: var state } reference when (state is IFieldSymbol { IsConst: false } || (state is IPropertySymbol property && world.Layouts.IsStored(property))) && reference.Instance?.Type?.IsValueType != true
                && !(world.Layouts.IsReadOnly(state) && (reference.Instance is not null || state.TypeOf().IsInert() || world.Layouts.IsData(state.TypeOf()) || state.TypeOf().ContainerOf() is Container.Map or Container.Immutable))
                && (reference.Instance is null || isLambda) => $"it reads '{state.Name}', which can change",
            IArrayElementReferenceOperation or IPropertyReferenceOperation { Instance.Type.TypeKind: TypeKind.Class or TypeKind.Interface } when isLambda && operation.ChildOperations.First().Type.ContainerOf() is Container.List or Container.Dictionary or Container.Set
                || (isLambda && operation is IArrayElementReferenceOperation) => $"it reads '{operation.Syntax}', which can change",
            IInvocationOperation { TargetMethod.MethodKind: MethodKind.DelegateInvoke } call => call.Instance is IParameterReferenceOperation parameter && IsPureParameter(world, parameter) ? null : $"it calls the delegate '{call.Instance?.Syntax}'",
            IDefaultValueOperation { Type: ITypeParameterSymbol } or ITypeOfOperation or IIsTypeOperation { TypeOperand: ITypeParameterSymbol } or IPatternOperation { NarrowedType: ITypeParameterSymbol, InputType: not ITypeParameterSymbol }
                => $"'{operation.Syntax}' depends on a type argument",
            IArrayCreationOperation or IAwaitOperation or IDynamicInvocationOperation or IDynamicMemberReferenceOperation or ITypeParameterObjectCreationOperation or ITryOperation or IUsingOperation or ILockOperation or IEventAssignmentOperation or { Kind: OperationKind.YieldReturn }
                => $"it uses '{operation.Syntax.GetFirstToken()}'",
            { Kind: Semantics.Operations.CollectionExpression } when operation.Type.ContainerOf() is not (Container.Map or Container.Immutable) => "it makes a new collection",
            IForEachLoopOperation loop when loop.Collection.WithoutConversions().Type.IsLazy() => $"it goes through '{loop.Collection.Syntax}'",
            _ => operation.Callees().FirstOrDefault(callee => !Types.SameDefinition(callee, owner) && !callee.IsLocal() && !IsPure(world, callee, depth)) is { } impure ? $"it calls '{impure.Title()}', which is not known to be pure" : null,
        };
    }
}
