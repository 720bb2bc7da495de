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
    private bool Stops(IMethodSymbol method, (int Position, bool Value)? given, int depth, Dictionary<(IOperation, (int, bool)?), bool> asked)
    {
        if (world.BodyOf(method) is not { } body || (method.IsOverridable() && depth > 0))
            return method.HasAttribute("DoesNotReturnAttribute") || (given is var (position, value) && Marked(method.Parameters[position]) == value);
        if (asked.TryGetValue((body, given), out bool known)) return known;
        var question = (body, given);
        asked[question] = false;
        if (depth > DeepestHelper || method.IsAsync || body.IsIterator() || GraphOf(body) is not { } graph) return false;
        if (body.Descendants().Any(use => IsGiven(use) && (use.IsWritten() || use.IsAddressed()))) given = null;

        // No edge leads to a handler, so each is taken to be reached.
        var starts = graph.Blocks.Where(block => block.Kind == BasicBlockKind.Entry || BeginsHandler(block, block.EnclosingRegion));
        return asked[question] = !Graphs.Components(starts, Successors).Any(component => component.Exists(block => block.Kind == BasicBlockKind.Exit));

        bool IsGiven(IOperation use) => use is IParameterReferenceOperation { Parameter: var parameter } && parameter.Ordinal == given?.Position && Types.Same(CallGraph.Definition((IMethodSymbol)parameter.ContainingSymbol), CallGraph.Definition(method));

        IEnumerable<BasicBlock> Successors(BasicBlock block)
        {
            if (block.Operations.Append(block.BranchValue).SelectMany(operation => operation.DescendantsAndSelf()).OfType<IInvocationOperation>().Any(CallStops)) return [];
            bool? jumps = block.ConditionKind == ControlFlowConditionKind.None ? false : ValueOf(block.BranchValue) is { } test ? test == (block.ConditionKind == ControlFlowConditionKind.WhenTrue) : null;
            return new[] { jumps == false ? null : block.ConditionalSuccessor?.Destination, jumps == true ? null : block.FallThroughSuccessor?.Destination }.OfType<BasicBlock>();
        }

        bool CallStops(IInvocationOperation call) => !call.TargetMethod.HasAttribute("ConditionalAttribute") && (Stops(call.TargetMethod, null, depth + 1, asked)
            || call.Arguments.Any(argument => argument.Parameter is { } parameter && ValueOf(argument.Value) is { } value && Stops(call.TargetMethod, (parameter.Ordinal, value), depth + 1, asked)));

        bool? ValueOf(IOperation? test) => test switch
        {
            { ConstantValue.Value: bool constant } => constant,
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } negation => !ValueOf(negation.Operand),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals, OperatorMethod: null } comparison =>
                ValueOf(comparison.LeftOperand) ^ ValueOf(comparison.RightOperand) ^ (comparison.OperatorKind == BinaryOperatorKind.Equals),
            IIsPatternOperation { Pattern: IConstantPatternOperation pattern } match => !(ValueOf(match.Value) ^ ValueOf(pattern.Value)),
            _ => test is not null && IsGiven(test) ? given?.Value : null,
        };
    }

    private static bool BeginsHandler(BasicBlock block, ControlFlowRegion? region) => region?.FirstBlockOrdinal == block.Ordinal && (region.Kind == ControlFlowRegionKind.Catch || BeginsHandler(block, region.EnclosingRegion));

    private static ControlFlowGraph? GraphOf(IOperation body) => body switch
    {
        IMethodBodyOperation method => ControlFlowGraph.Create(method, World.Cancellation),
        IConstructorBodyOperation constructor => ControlFlowGraph.Create(constructor, World.Cancellation),
        IBlockOperation { Parent: null } block => ControlFlowGraph.Create(block, World.Cancellation),
        _ => null,
    };
}
