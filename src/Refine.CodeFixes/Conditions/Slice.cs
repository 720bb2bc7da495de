namespace Refine.CodeFixes.Conditions;

/// <summary>The code of a member that bears on a fault, judged by names alone.</summary>
internal sealed class Slice
{
    private const int DeepestInlining = 4;

    private readonly SyntaxNode _site, _member;
    private readonly ILookup<string, ExpressionSyntax> _values;

    public Slice(SyntaxNode site)
    {
        (_site, _member) = (site, site.FirstAncestorOrSelf<MemberDeclarationSyntax>() ?? site);
        _values = _member.DescendantNodes().Select(Definition).Where(pair => pair.Name is not null).ToLookup(pair => pair.Name!, pair => pair.Value!);
        var seen = new HashSet<string>();
        Sources = [site.AncestorsAndSelf().FirstOrDefault(node => node.Parent is ArgumentListSyntax or BracketedArgumentListSyntax)?.Parent!.Parent ?? site];
        for (int i = 0; i < Sources.Count; i++)
            Sources.AddRange([.. Sources[i].Names().Select(name => name.Identifier.ValueText).Where(seen.Add).SelectMany(name => _values[name])]);
    }

    /// <summary>The failing operation, then the expressions whose values may flow into it.</summary>
    public List<SyntaxNode> Sources { get; }

    /// <summary>The tests that the fault lies under, innermost first, and how each came out.</summary>
    public IEnumerable<(ExpressionSyntax Test, bool Held)> Branches => Around.Select(node => node.Parent switch
    {
        ConditionalExpressionSyntax choice when node != choice.Condition => (choice.Condition, node == choice.WhenTrue),
        IfStatementSyntax choice when node != choice.Condition => (choice.Condition, node == choice.Statement),
        BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" } both when node == both.Right => (both.Left, both.OperatorToken.Text == "&&"),
        WhileStatementSyntax loop when node == loop.Statement => (loop.Condition, true),
        ForStatementSyntax { Condition: { } test } loop when node == loop.Statement => (test, true),
        _ => default,
    }).Where(branch => branch.Item1 is not null);

    /// <summary>The statements that run before the fault, in the blocks around it, the latest first.</summary>
    public IEnumerable<StatementSyntax> Earlier => Around.SelectMany(node => node.Parent is BlockSyntax block ? block.Statements.TakeWhile(other => other != node).Reverse() : []);

    /// <summary>The earlier tests that leave by a jump, a return or a throw.</summary>
    public IEnumerable<(IfStatementSyntax Test, StatementSyntax Exit)> Exits => Earlier.OfType<IfStatementSyntax>().Where(test => test.Else is null)
        .Select(test => (Test: test, Exit: (test.Statement as BlockSyntax)?.Statements.LastOrDefault() ?? test.Statement))
        .Where(pair => pair.Exit is ReturnStatementSyntax or ContinueStatementSyntax or BreakStatementSyntax or ThrowStatementSyntax);

    public IEnumerable<SyntaxNode> Around => _site.AncestorsAndSelf().TakeWhile(node => node != _member);

    /// <summary>A condition with each local that is set only once replaced by its value.</summary>
    public ExpressionSyntax Inlined(ExpressionSyntax condition) => Enumerable.Range(0, DeepestInlining).Aggregate(condition, (current, _) =>
        current.Substitute(name => _values[name.Identifier.ValueText].ToList() is { Count: 1 } only && only[0].Parent is EqualsValueClauseSyntax ? only[0] : null));

    /// <summary>A condition on the variable of a <c>foreach</c> loop, said of all that the loop visits.</summary>
    public ExpressionSyntax ForAll(ExpressionSyntax condition) => Around.OfType<ForEachStatementSyntax>().Aggregate(condition, (current, loop) =>
        current.Mentions(loop.Identifier.ValueText) ? Expressions.Fill($"_0.All({loop.Identifier.Text} => _1)", loop.Expression, current) : current);

    private static (string? Name, ExpressionSyntax? Value) Definition(SyntaxNode node) => node switch
    {
        VariableDeclaratorSyntax { Initializer.Value: var value } local => (local.Identifier.ValueText, value),
        ForEachStatementSyntax loop => (loop.Identifier.ValueText, loop.Expression),
        AssignmentExpressionSyntax { Left: IdentifierNameSyntax name } store => (name.Identifier.ValueText, store.IsKind(SyntaxKind.SimpleAssignmentExpression) ? store.Right : store),
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--", Operand: IdentifierNameSyntax name } step => (name.Identifier.ValueText, step),
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--", Operand: IdentifierNameSyntax name } step => (name.Identifier.ValueText, step),
        _ => default,
    };
}
