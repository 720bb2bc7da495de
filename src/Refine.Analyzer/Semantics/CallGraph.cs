using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Semantics;

/// <summary>Which methods of the compilation may call which, through lambdas, method groups and predicates too.</summary>
internal sealed class CallGraph(World world)
{
    private const int FarthestSearch = 2000;

    private readonly Memo<IReadOnlyList<IMethodSymbol>> _callees = new();
    private readonly Memo<HashSet<ISymbol>> _reached = new();

    public static IMethodSymbol Definition(IMethodSymbol method) => (method.ReducedFrom ?? method).OriginalDefinition is var original && original.PartialDefinitionPart is { } declared ? declared : original;

    public bool IsRecursive(IMethodSymbol method) => Reached(method).Contains(Definition(method));

    public bool AreInOneCycle(IMethodSymbol first, IMethodSymbol second) => world.IsSource(second) && Reached(first).Contains(Definition(second)) && Reached(second).Contains(Definition(first));

    public bool HasPartners(IMethodSymbol method) => CycleOf(method).Any(other => !Types.Same(other, Definition(method)));

    public IEnumerable<IMethodSymbol> CycleOf(IMethodSymbol method) => Reached(method).OfType<IMethodSymbol>().Where(other => AreInOneCycle(method, other));

    /// <summary>The same member for all members of a cycle.</summary>
    public ISymbol Representative(IMethodSymbol method) => CycleOf(method)
        .OrderBy(other => other.Locations.FirstOrDefault()?.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(other => other.Locations.FirstOrDefault()?.SourceSpan.Start).FirstOrDefault() ?? method;

    public IReadOnlyList<IMethodSymbol> CalleesOf(IMethodSymbol method) => _callees.GetOrAdd(Definition(method), _ =>
    {
        List<IOperation> operations = [.. world.BodyOf(method)?.Descendants() ?? []];
        var texts = operations.OfType<IInvocationOperation>().Where(call => call.TargetMethod.IsProof()).Select(call => call.Arguments.FirstOrDefault()?.Value.ConstantValue.Value).OfType<string>();
        return [.. operations.SelectMany(operation => operation is IMethodReferenceOperation group ? [group.Method] : operation.Callees())
            .Concat(NamedIn(method, texts)).Concat(NamedInContract(method)).Where(world.IsSource).Select(Definition).Distinct<IMethodSymbol>(SymbolEqualityComparer.Default)];
    });

    public IEnumerable<IMethodSymbol> NamedInContract(IMethodSymbol method) => NamedIn(method, world.Contracts.Of(method).Annotations.Select(annotation => annotation.Text));

    /// <summary>The reflected members and lemmas that some predicates may name.</summary>
    private IEnumerable<IMethodSymbol> NamedIn(IMethodSymbol owner, IEnumerable<string> predicates)
    {
        var names = predicates.SelectMany(text => SyntaxFactory.ParseTokens(text)).Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText).ToImmutableHashSet();
        if (names.IsEmpty) return [];
        var called = predicates.Select(text => new Annotation("Refine", [text]).Syntax).SelectMany(syntax => syntax?.DescendantNodesAndSelf().OfType<InvocationExpressionSyntax>() ?? [])
            .Select(call => ((call.Expression as MemberAccessExpressionSyntax)?.Name ?? call.Expression as SimpleNameSyntax)?.Identifier.ValueText).ToImmutableHashSet();
        var types = World.AndNested(owner.Outermost()).Concat(owner.Outermost().ContainingNamespace.GetTypeMembers().Where(type => names.Contains(type.Name))).Concat(owner.Parameters.Select(parameter => parameter.Type).Append(owner.ReturnType).SelectMany(Types.AndBases));
        return types.Where(world.IsSource).SelectMany(type => names.OrderBy(name => name, StringComparer.Ordinal).SelectMany(name => type.GetMembers(name))).Where(member => member is not IMethodSymbol || called.Contains(member.Name)).Select(member => member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod).OfType<IMethodSymbol>()
            .Where(named => world.Contracts.Of(named) is { IsReflected: true } or { IsLemma: true } && !(named.AssociatedSymbol is not null && Types.SameDefinition(named, owner)));
    }

    private HashSet<ISymbol> Reached(IMethodSymbol method) => _reached.GetOrAdd(Definition(method), _ =>
    {
        // Only a claim of termination needs cycles through other types.
        var reached = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<IMethodSymbol>([method]);
        while (pending.Count > 0 && reached.Count < FarthestSearch)
        {
            var caller = pending.Pop();
            foreach (var callee in CalleesOf(caller))
                if ((Types.Same(callee.Outermost(), caller.Outermost()) || world.Contracts.Of(callee).Terminates) && reached.Add(callee)) pending.Push(callee);
        }
        return reached;
    });
}
