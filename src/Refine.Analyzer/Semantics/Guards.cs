using Microsoft.CodeAnalysis.FlowAnalysis;

namespace Refine.Analyzer.Semantics;

/// <summary>Decides whether to believe <c>[DoesNotReturn]</c> and <c>[DoesNotReturnIf]</c>. Where there is a body, no way through it may reach its end.</summary>
internal sealed class Guards(World world)
{
    private const int DeepestHelper = 4;

    private readonly Memo<bool> _believed = new();

    public bool NeverReturns(IMethodSymbol method) => method.HasAttribute("DoesNotReturnAttribute") && _believed.GetOrAdd(CallGraph.Definition(method), _ => Stops(method, null, 0, []));

    /// <summary>The value of a parameter for which its method does not return, if there is one.</summary>
    public bool? FatalValueOf(IParameterSymbol parameter) => Marked(parameter) is { } fatal && parameter.ContainingSymbol is IMethodSymbol method
        && _believed.GetOrAdd(parameter.OriginalDefinition, _ => Stops(method, (parameter.Ordinal, fatal), 0, [])) ? fatal : null;

    private static bool? Marked(IParameterSymbol parameter) => !parameter.Type.IsBool() || parameter.RefKind != RefKind.None ? null
        : parameter.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == "DoesNotReturnIfAttribute")?.ConstructorArguments.FirstOrDefault().Value as bool?;

    /// <param name="given">The value of one parameter.</param>
    /// <param name="asked">What has been found on the way to one answer.</param>
    private bool Stops(IMethodSymbol method, (int Position, bool Value)? given, int depth, Dictionary<(IOperation, (int, bool)?, int), bool> asked)
    {
        if (world.BodyOf(method) is not { } body || (method.IsOverridable() && depth > 0))
            return method.HasAttribute("DoesNotReturnAttribute") || (given is var (position, value) && Marked(method.Parameters[position]) == value);
        if (asked.TryGetValue((body, given, depth), out bool known)) return known;
        var question = (body, given, depth);
        if (depth > DeepestHelper || method.IsAsync || body.IsIterator() || GraphOf(body) is not { } graph) return asked[question] = false;
        if (body.Descendants().Any(use => IsGiven(use) && (use.IsWritten() || use.IsAddressed()))) given = null;

        // A build may drop these calls, with their arguments.
        var erasable = body.Descendants().OfType<IInvocationOperation>().Where(call => call.IsErasable()).ToList();
        var captures = graph.Blocks.SelectMany(block => block.Operations).OfType<IFlowCaptureOperation>().ToLookup(capture => capture.Id, capture => capture.Value);
        var reached = Graphs.Components([graph.Blocks[0]], block => Successors(block).Concat(HandlersFrom(block, block.EnclosingRegion).Select(ordinal => graph.Blocks[ordinal])));
        return asked[question] = !reached.Any(component => component.Exists(block => block.Kind == BasicBlockKind.Exit));

        bool IsGiven(IOperation use) => use is IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol owner } parameter } && parameter.Ordinal == given?.Position && Types.Same(CallGraph.Definition(owner), CallGraph.Definition(method));

        IEnumerable<BasicBlock> Successors(BasicBlock block)
        {
            if (block.Operations.Append(block.BranchValue).SelectMany(operation => operation.DescendantsAndSelf()).OfType<IInvocationOperation>().Any(CallStops)) return [];
            bool? jumps = block.ConditionKind == ControlFlowConditionKind.None ? false : ValueOf(block.BranchValue) is { } test ? test == (block.ConditionKind == ControlFlowConditionKind.WhenTrue) : null;
            return new[] { jumps == false ? null : block.ConditionalSuccessor?.Destination, jumps == true ? null : block.FallThroughSuccessor?.Destination }.OfType<BasicBlock>();
        }

        bool CallStops(IInvocationOperation call) => !erasable.Exists(erased => erased.Syntax.Span.Contains(call.Syntax.Span)) && (Stops(call.TargetMethod, null, depth + 1, asked)
            || call.Arguments.Any(argument => argument.Parameter is { } parameter && ValueOf(argument.Value) is { } value && Stops(call.TargetMethod, (parameter.Ordinal, value), depth + 1, asked)));

        bool? ValueOf(IOperation? test) => test switch
        {
            { ConstantValue.Value: bool constant } => constant,
            IFlowCaptureReferenceOperation captured => captures[captured.Id].ToList() is { Count: 1 } values ? ValueOf(values[0]) : null,
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } negation => !ValueOf(negation.Operand),
            IBinaryOperation { OperatorMethod: null } binary => Combine(binary.OperatorKind, ValueOf(binary.LeftOperand), ValueOf(binary.RightOperand)),
            IIsPatternOperation { Pattern: IConstantPatternOperation pattern } match => !(ValueOf(match.Value) ^ ValueOf(pattern.Value)),
            IIsPatternOperation { Pattern: INegatedPatternOperation { Pattern: IConstantPatternOperation pattern } } match => ValueOf(match.Value) ^ ValueOf(pattern.Value),
            _ => test is not null && IsGiven(test) ? given?.Value : null,
        };
    }

    private static bool? Combine(BinaryOperatorKind kind, bool? left, bool? right) => kind switch
    {
        BinaryOperatorKind.Equals => !(left ^ right),
        BinaryOperatorKind.NotEquals => left ^ right,
        BinaryOperatorKind.And => left & right,
        BinaryOperatorKind.Or => left | right,
        _ => null,
    };

    /// <summary>No edge leads to a handler, so each is taken to be reached from the start of its <c>try</c>.</summary>
    private static IEnumerable<int> HandlersFrom(BasicBlock block, ControlFlowRegion? region) => region?.FirstBlockOrdinal != block.Ordinal ? []
        : HandlersFrom(block, region.EnclosingRegion).Concat(region.Kind == ControlFlowRegionKind.TryAndCatch ? region.NestedRegions.Skip(1).Select(handler => handler.FirstBlockOrdinal) : []);

    private static ControlFlowGraph? GraphOf(IOperation body) => body switch
    {
        IMethodBodyOperation method => ControlFlowGraph.Create(method, World.Cancellation),
        IConstructorBodyOperation constructor => ControlFlowGraph.Create(constructor, World.Cancellation),
        IBlockOperation { Parent: null } block => ControlFlowGraph.Create(block, World.Cancellation),
        { Parent: ILocalFunctionOperation local } when GraphOf(body.Root()) is { } outer && outer.LocalFunctions.Contains(local.Symbol, SymbolEqualityComparer.Default) => outer.GetLocalFunctionControlFlowGraph(local.Symbol, World.Cancellation),
        _ => null,
    };
}
