namespace Refine.Analyzer.Semantics;

// What one piece of code does by itself, and whom it calls.
internal sealed partial class EffectAnalysis
{
    private Direct DirectOf(IOperation code) => _direct.GetOrAdd(code, _ =>
    {
        var direct = new Direct();
        foreach (var operation in code.Within().Where(operation => operation == code || operation is not (IAnonymousFunctionOperation or ILocalFunctionOperation)))
        {
            if (operation.IsWritten() || StateUsage.IsAddressedForWriting(operation)) direct.Add(OfWriting(operation, code));
            foreach (var callee in operation.Callees())
            {
                var instance = (operation as IInvocationOperation)?.Instance ?? (operation as IMemberReferenceOperation)?.Instance;
                Summarise(operation, callee, operation is IObjectCreationOperation ? Receiver.Fresh : ReceiverOf(instance, code), direct, code);
            }
            if (operation is IMemberReferenceOperation reference) Touch(reference.Member, direct);
            if (operation is IForEachLoopOperation loop) AddEnumerating(loop.Collection, direct);
            if (operation.Kind == Operations.Spread) AddEnumerating(operation.ChildOperations.First(), direct);
            direct.Add(operation switch
            {
                IForEachLoopOperation { IsAsynchronous: true } => Effects.Unknown,
                { Kind: Operations.CollectionExpression } when !operation.Type.IsLibrary() && operation.Type is not IArrayTypeSymbol => Effects.Unknown,
                IInterpolationOperation hole when !PrintsItself(hole.Expression.WithoutConversions().Type) => Effects.Unknown,
                IBinaryOperation or ICompoundAssignmentOperation when operation.Type.IsString() && !operation.ChildOperations.All(part => PrintsItself(part.WithoutConversions().Type)) => Effects.Unknown,
                ITupleBinaryOperation when !operation.ChildOperations.All(part => part.Type.IsInert()) => Effects.Unknown,
                IAwaitOperation or IUsingOperation or IUsingDeclarationOperation or IInvalidOperation or ITypeParameterObjectCreationOperation or IFunctionPointerInvocationOperation or { Type.TypeKind: TypeKind.Dynamic } => Effects.Unknown,
                IWithOperation { Type: { } type } when world.Layouts.Of(type) is null => Effects.Unknown,
                IThrowOperation or IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or ISwitchExpressionOperation or IArrayCreationOperation or IConversionOperation { IsImplicit: false }
                    or IBinaryOperation { IsChecked: true } or IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder } or IUnaryOperation { IsChecked: true }
                    or ICompoundAssignmentOperation { IsChecked: true } or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder }
                    or IIncrementOrDecrementOperation { IsChecked: true } or { Type.SpecialType: SpecialType.System_Decimal } => Effects.Throwing,
                _ => Effects.None,
            });
        }
        return direct;
    });

    private void Touch(ISymbol member, Direct direct)
    {
        if (member.ContainingType is { } type && !member.IsStatic && (world.Contracts.InvariantsOf(type).Count > 0 || world.Cursors.MayHave(type))) direct.Effects = direct.Effects with { Touched = direct.Effects.Touched.Add(type.OriginalDefinition) };
    }

    private Direct Summarise(IOperation? call, IMethodSymbol callee, Receiver receiver, Direct direct, IOperation? code = null)
    {
        Touch(callee, direct);
        if (callee.IsProof()) return direct;
        var contract = world.Contracts.Of(callee);
        var arguments = call?.ChildOperations.OfType<IArgumentOperation>().ToList() ?? [];
        var instance = (call as IInvocationOperation)?.Instance ?? (call as IMemberReferenceOperation)?.Instance ?? (call as IImplicitIndexerReferenceOperation)?.Instance;
        if (contract.Writes is not null)
        {
            direct.Add(contract.NoThrow && !contract.HasPreconditions && contract.ThrowsIf.Count == 0 ? Effects.None : Effects.Throwing);
            foreach (var argument in arguments) AddUsing(argument.Value, argument.Parameter?.OriginalDefinition.Type, direct);
            foreach (var target in contract.WritesOf(callee))
            {
                var written = target.Position == -1 ? instance : arguments.Find(argument => argument.Parameter?.Ordinal == target.Position) is { Parameter.RefKind: RefKind.None or RefKind.In } argument ? argument.Value : null;
                direct.Add(target.Position < -1 ? Effects.Unknown : written is null ? call is IInvocationOperation or IObjectCreationOperation ? Effects.None : Effects.Unknown : OfChanging(written, target.Regions(world, written.WithoutConversions().Type), code!));
            }
        }
        else if (callee.MethodKind == MethodKind.DelegateInvoke && instance is not null)
        {
            return instance is IParameterReferenceOperation ? AddCalling(instance, direct) : direct.Add(Effects.Unknown);
        }
        else if (callee.IsOverridable() && call is not IInvocationOperation { IsVirtual: false } && !IsSealedOff(callee))
        {
            direct.Add(Effects.Unknown);
        }
        else
        {
            direct.Add(callee, callee.IsLocal() ? Receiver.This : receiver);
        }
        return direct;
    }

    private Receiver ReceiverOf(IOperation? instance, IOperation code) => instance?.WithoutConversions() switch
    {
        IInstanceReferenceOperation own => own.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance ? Receiver.This : own.ReferenceKind == InstanceReferenceKind.ImplicitReceiver && own.Parent?.Parent?.Parent?.Parent is not IMemberInitializerOperation && own.Parent?.Parent?.Parent is not IMemberInitializerOperation ? Receiver.Fresh : Receiver.Other,
        ILocalReferenceOperation { Local.RefKind: RefKind.None } local when IsFreshLocal(local.Local, code) => Receiver.Fresh,
        _ => Receiver.Other,
    };

    public bool IsFreshLocal(ILocalSymbol local, IOperation code) => world.SyntaxOf(local) is { } syntax && code.Syntax.Contains(syntax)
        && world.OperationOf(syntax) is IVariableDeclaratorOperation { Initializer.Value: var value }
        && (value.WithoutConversions() is IArrayCreationOperation or IObjectCreationOperation { Type.IsReferenceType: true } or { Kind: Operations.CollectionExpression } || value.WithoutConversions().Syntax is Microsoft.CodeAnalysis.CSharp.Syntax.StackAllocArrayCreationExpressionSyntax)
        && (local.Type.IsPlainCollection() || local.Type.IsSpan() || !local.Type.IsLibrary())
        && !code.Descendants().Any(use => Types.Same(use.Variable(), local) && (use.IsWritten() || use.IsAddressed()));

    private Effects OfChanging(IOperation container, WriteSet regions, IOperation code) =>
        ReceiverOf(container, code) == Receiver.Fresh ? Effects.None
        : container.WithoutConversions() is IFieldReferenceOperation field && world.IsSource(field.Field) && world.Layouts.UsageIn(field.Field).IsOwned(field.Field) ? Effects.None with { Owned = regions }
        : Effects.None with { Anywhere = regions };

    private Effects OfWriting(IOperation place, IOperation code) => place switch
    {
        IFieldReferenceOperation { Field.RefKind: RefKind.None, Instance.Type.IsValueType: true } or IDiscardOperation or ITupleOperation or IDeclarationExpressionOperation or IVariableDeclaratorOperation => Effects.None,
        IFieldReferenceOperation { Field.RefKind: RefKind.None } field => Writing(world.Layouts.RegionOf(field.Field), ReceiverOf(field.Instance, code)),
        IEventReferenceOperation @event => Writing(world.Layouts.RegionOf(@event.Event), Receiver.Other),
        IArrayElementReferenceOperation element => OfChanging(element.ArrayReference, WriteSet.Of(Types.Elements(place.Type)), code),
        IPropertyReferenceOperation or IImplicitIndexerReferenceOperation when place.ChildOperations.First() is { } span && span.Type.IsSpan() => OfChanging(span, WriteSet.Of(Types.Elements(place.Type)), code),
        IPropertyReferenceOperation { Property.RefKind: RefKind.None } or IImplicitIndexerReferenceOperation { IndexerSymbol: IPropertySymbol { RefKind: RefKind.None } } or IInvocationOperation { TargetMethod.RefKind: RefKind.None } => Effects.None,
        IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor }, RefKind: RefKind.None } parameter } when world.SyntaxOf(parameter.ContainingSymbol) is Microsoft.CodeAnalysis.CSharp.Syntax.TypeDeclarationSyntax
            => Writing(world.Layouts.RegionOf(parameter), Receiver.This),
        IParameterReferenceOperation or ILocalReferenceOperation { Local.RefKind: RefKind.None } when place.Variable() is { } variable =>
            variable.Locations.Any(location => code.Syntax.FullSpan.Contains(location.SourceSpan)) || !IsNested(code) ? Effects.None : Writing(CellOf(variable), Receiver.Other),
        IInstanceReferenceOperation => Effects.None,
        ILocalReferenceOperation or IInvocationOperation or IPropertyReferenceOperation or IFieldReferenceOperation or IConditionalOperation or IImplicitIndexerReferenceOperation or IInlineArrayAccessOperation or { Kind: OperationKind.None } => Writing(Types.Pointer(place.Type), Receiver.Other),
        _ => Effects.None,
    };

    private static bool IsNested(IOperation code) => code is IAnonymousFunctionOperation || code.Parent is ILocalFunctionOperation or IAnonymousFunctionOperation;

    private sealed class Direct
    {
        public Effects Effects { get; set; } = Effects.None;

        public List<(IMethodSymbol Method, Receiver Receiver)> Calls { get; } = [];

        public Direct Add(Effects effects)
        {
            Effects = Effects.Union(effects);
            return this;
        }

        public Direct Add(IMethodSymbol callee, Receiver receiver)
        {
            Calls.Add((callee.OriginalDefinition, receiver));
            return this;
        }
    }
}
