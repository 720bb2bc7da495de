namespace Refine.Analyzer.Lowering;

// When a deferred call, such as a LINQ stage, reads its source, and what may run before then.
internal sealed partial class Lowerer
{
    private static bool IsDeferred(IMethodSymbol method) => method.TypeOf() is var type && !type.IsInert() && (type.IsDelegate() || type.IsTask() || (type.IsLazy() && type.ElementType() is not null) || method.MethodKind == MethodKind.Constructor || (method.ContainingType.IsLibrary() && method.Parameters.Any(parameter => parameter.Type.IsDelegate()) && method.ContainingType.ContainerOf() == Container.None && method.ContainingType.Name is not ("Enumerable" or "Array" or "MemoryExtensions")));

    /// <summary>The LINQ call whose source an operation is.</summary>
    private static IInvocationOperation? NextStage(IOperation stage) => stage.Parent switch
    {
        IConversionOperation or ITranslatedQueryOperation or IParenthesizedOperation => NextStage(stage.Parent),
        IArgumentOperation { Parameter.Ordinal: 0, Parent: IInvocationOperation next } when next.TargetMethod.ContainingType.Is("Enumerable", "System.Linq") => next,
        _ => null,
    };

    /// <summary>What goes through a sequence on the spot and keeps nothing of it, such as <c>string.Join</c> or a <c>foreach</c>.</summary>
    private IOperation? ConsumerOf(IOperation stage) => stage.Parent switch
    {
        IConversionOperation { OperatorMethod: null } or ITranslatedQueryOperation or IParenthesizedOperation => ConsumerOf(stage.Parent),
        IArgumentOperation { Parameter: { ContainingSymbol: IMethodSymbol callee } parameter, Parent: IInvocationOperation or IObjectCreationOperation { Initializer: null } }
            when callee.ContainingType.IsLibrary() && _world.Contracts.Of(callee) is { IsSpecified: true } contract && !contract.Keeps(parameter.Ordinal) && parameter.OriginalDefinition.Type.IsLazy() => stage.Parent.Parent,
        IForEachLoopOperation { IsAsynchronous: false, LoopControlVariable: IVariableDeclaratorOperation variable } loop when variable.Symbol.Type.IsInert() && !loop.Descendants().Any(step => step is IAwaitOperation || step.Kind == OperationKind.YieldReturn) => loop,
        { Kind: Operations.Spread, Parent.Type: { } made } when (made is IArrayTypeSymbol || made.IsLibrary()) && HasInertElements(made) => stage.Parent,
        _ => null,
    };

    private bool IsConsumedAtOnce(IOperation stage) => NextStage(stage) is { } next ? !IsDeferred(next.TargetMethod) || IsConsumedAtOnce(next) : HasInertElements(stage.Type) && ConsumerOf(stage) is not null;

    /// <summary>Converting, hashing or adding any other element may run code that the effects of a consumer do not show.</summary>
    private static bool HasInertElements(ITypeSymbol? sequence) => sequence.ElementType() is { } element && element.IsInert();

    /// <summary>A new collection that goes straight into a LINQ stage with a function, which never gives its source back.</summary>
    private bool IsOnlyHeldBy(CallSite call, Argument argument) => call.Method.ContainingType.Is("Enumerable", "System.Linq") && call.Method.Parameters.Any(parameter => parameter.Type.IsDelegate())
        && argument.Source?.WithoutConversions() is IInvocationOperation maker && _world.Contracts.Of(maker.TargetMethod) is { IsSpecified: true, IsFresh: true } && maker.Type is IArrayTypeSymbol;

    /// <summary>Whether a collection goes as a sequence to something that keeps it, and is then changed.</summary>
    private bool IsChangedWhileKept(IOperation source, CallSite? call) => source.Type.ContainerOf() == Container.Sequence
        && (call?.Operation is { } made ? IsDeferred(call.Method) && !IsConsumedAtOnce(made) ? made : null : source.Parent as ISimpleAssignmentOperation) is { } keeper
        && KeptSequences.IsChangedWhileKept(_world, source, keeper);

    /// <summary>All that may happen from a call to the end of the pipeline that it is part of.</summary>
    private Effects EffectsOfPipeline(IOperation stage)
    {
        var effects = stage.ChildOperations.OfType<IArgumentOperation>().Aggregate(Effects.None, (all, argument) => all.Union(_world.Effects.OfUsing(argument.Value, argument.Parameter?.OriginalDefinition.Type)));
        foreach (var callee in stage.Callees().Where(callee => _world.Contracts.Of(callee).Writes is { Count: > 0 })) effects = effects.Union(Effects.None with { Anywhere = Builtins.Contents });
        return NextStage(stage) is { } next && stage is IInvocationOperation call && IsDeferred(call.TargetMethod)
            ? next.Arguments.Skip(1).Aggregate(effects.Union(EffectsOfPipeline(next)), (all, argument) => argument.Value.Type.IsDelegate() ? all : all.Union(_world.Effects.Of(argument).Elsewhere()))
            : stage is IInvocationOperation last && IsDeferred(last.TargetMethod) && ConsumerOf(stage) is { } consumer ? effects.Union(_world.Effects.Of(consumer).Elsewhere())
            : effects;
    }
}
