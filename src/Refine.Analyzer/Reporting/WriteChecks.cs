namespace Refine.Analyzer.Reporting;

/// <summary>Checks a body against the effects that <c>[Writes]</c> and <c>[Keeps]</c> allow it.</summary>
internal sealed class WriteChecks(World world, IMethodSymbol method, Contract contract)
{
    private const int This = -1, Elsewhere = -2, Local = -3;

    public IEnumerable<(Location Site, string Reason)> Violations(IOperation body) => contract.Writes!.Exists(target => target.Position == Elsewhere) ? []
        : body.Descendants().Select(operation => (operation, Reason: Writing(operation, body) ?? Keeping(operation))).Where(found => found.Reason is not null)
            .GroupBy(found => found.operation.Syntax.FirstAncestorOrSelf<Microsoft.CodeAnalysis.CSharp.Syntax.StatementSyntax>() ?? body.Syntax).Select(statement => (statement.First().operation.Syntax.GetLocation(), statement.First().Reason!));

    /// <summary>Which argument an expression is, or is an owned collection or a struct part of.</summary>
    private int RootOf(IOperation? expression, IOperation body) => expression?.WithoutConversions() switch
    {
        IInstanceReferenceOperation self => self.IsThis() ? This : Local,
        IParameterReferenceOperation { Parameter: var parameter } when Types.SameDefinition(parameter.ContainingSymbol, method) && !IsReassigned(parameter, body) => parameter.Ordinal,
        IFieldReferenceOperation { Instance: { } owner } field when field.Type!.IsValueType && !field.Type.IsSpan() || (world.IsSource(field.Field) && world.Layouts.UsageIn(field.Field).IsOwned(field.Field)) => RootOf(owner, body),
        ILocalReferenceOperation { Local: { RefKind: RefKind.None } local } when (local.Type.IsValueType && !local.Type.IsRefLikeType) || world.Effects.IsFreshLocal(local, body) => Local,
        IInvocationOperation view when view.Type.IsSpan() && view.TargetMethod.ContainingType.IsLibrary() => RootOf(view.Instance ?? view.Arguments.FirstOrDefault()?.Value, body),
        IImplicitIndexerReferenceOperation slice when slice.Type.IsSpan() => RootOf(slice.Instance, body),
        IObjectCreationOperation or IArrayCreationOperation => Local,
        _ => Elsewhere,
    };

    private static bool IsReassigned(IParameterSymbol parameter, IOperation body) => parameter.RefKind == RefKind.None && body.Descendants().Any(use => Types.SameDefinition(use.Variable(), parameter) && use.IsWritten());

    private bool Allows(int root, ISymbol? member) => root == Local || (root >= 0 && method.Parameters[root].Type is { IsValueType: true, IsRefLikeType: false })
        || contract.Writes!.Exists(target => target.Position == root && (target.Part is null || (member is not null && Types.SameDefinition(target.Member(root == This ? method.ContainingType : method.Parameters[root].Type), member))));

    private string? Writing(IOperation operation, IOperation body)
    {
        if ((operation.IsWritten() || StateUsage.IsAddressedForWriting(operation)) && operation is not (ITupleOperation or IDeclarationExpressionOperation or IDiscardOperation or IParameterReferenceOperation or IInstanceReferenceOperation or ILocalReferenceOperation { Local.RefKind: RefKind.None })
            && (operation is not IPropertyReferenceOperation { Property: var property } || world.Layouts.IsStored(property) || property.RefKind != RefKind.None))
        {
            var reference = operation as IMemberReferenceOperation;
            return Allows(RootOf(reference is null ? operation.ChildOperations.FirstOrDefault() : reference.Instance, body), reference?.Member) ? null : $"it writes '{operation.Syntax}'";
        }
        if (operation is IForEachLoopOperation loop && !world.Effects.OfEnumerating(loop.Collection).WritesNothing) return $"going through '{loop.Collection.Syntax}' may run any code";
        if (operation is IAwaitOperation or IUsingOperation or IUsingDeclarationOperation or IDynamicInvocationOperation or IInterpolationOperation && !world.Effects.Of(operation).WritesNothing) return $"'{operation.Syntax.GetFirstToken()}' may run any code";
        return operation.Callees().Where(callee => !callee.IsProof() && !IsAllowedCall(operation, callee, body)).Select(callee => $"'{callee.Title()}' may write more").FirstOrDefault();
    }

    private bool IsAllowedCall(IOperation call, IMethodSymbol callee, IOperation body)
    {
        var instance = call is IObjectCreationOperation ? call : (call as IInvocationOperation)?.Instance ?? (call as IMemberReferenceOperation)?.Instance;
        var arguments = call.ChildOperations.OfType<IArgumentOperation>().ToList();
        if (world.Contracts.Of(callee).Writes is { } writes)
        {
            return arguments.TrueForAll(argument => world.Effects.OfUsing(argument.Value, argument.Parameter?.Type).WritesNothing) && writes.TrueForAll(target => target.Position > Elsewhere
                && Allows(RootOf(target.Position == This ? instance : arguments.Find(argument => argument.Parameter?.Ordinal == target.Position)?.Value, body), target.Member(callee.ContainingType)));
        }
        if (callee.MethodKind == MethodKind.DelegateInvoke) return world.Effects.OfCalling(instance!).WritesNothing;
        var effects = callee.IsOverridable() && !EffectAnalysis.IsSealedOff(callee) ? Effects.Unknown : world.Effects.Of(callee);
        return effects.Anywhere.IsEmpty && (effects.WritesNothing || Allows(RootOf(instance, body), null));
    }

    private string? Keeping(IOperation operation)
    {
        int position = operation is IParameterReferenceOperation { Parameter: var parameter } && Types.SameDefinition(parameter.ContainingSymbol, method) ? parameter.Ordinal : operation is IInstanceReferenceOperation && operation.IsThis() ? This : Elsewhere;
        if (position == Elsewhere || contract.Kept.Contains(position) || operation.Type.IsInert() || operation.Type is ITypeParameterSymbol or { TypeKind: TypeKind.Delegate } || world.Layouts.IsData(operation.Type) || operation.Type.IsSpan() && !method.ReturnType.IsRefLikeType) return null;
        return IsOnlyUsed(operation) ? null : $"it may keep '{operation.Syntax}'{(position == This ? "" : ", which is not marked [Keeps]")}";
    }

    private bool IsOnlyUsed(IOperation use) => use.Parent switch
    {
        IConversionOperation conversion => IsOnlyUsed(conversion),
        IFieldReferenceOperation or IPropertyReferenceOperation or IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IForEachLoopOperation or IBinaryOperation or IIsPatternOperation or INameOfOperation or ILockOperation or IConditionalAccessOperation => true,
        ISimpleAssignmentOperation assignment => assignment.Target == use,
        IInvocationOperation call => Borrows(call, call.TargetMethod, This),
        IArgumentOperation { Parameter: { ContainingSymbol: IMethodSymbol callee } parameter, Parent: { } call } => Borrows(call, callee, parameter.Ordinal),
        _ => false,
    };

    private bool Borrows(IOperation call, IMethodSymbol callee, int position) => callee.IsProof() || !world.Contracts.Of(callee).Keeps(position) || (call.Type.IsSpan() && !method.ReturnType.IsRefLikeType)
        || (world.Contracts.Of(callee).Writes is { Count: 0 } ? IsOnlyUsed(call) : world.Contracts.Of(callee).Writes is null && !callee.IsOverridable() && (callee.ReturnsVoid || callee.ReturnType.IsInert()) && world.Effects.Of(callee) is var effects
            && !effects.IsUnknown && effects.Anywhere.Regions.Union(effects.OnThis.Regions).Union(effects.Owned.Regions).All(region => region.IsNumber));
}
