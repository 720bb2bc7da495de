using static Refine.CodeFixes.Conditions.Expressions;

namespace Refine.CodeFixes.Fixes;

/// <summary>Uses the library's own way to get zero for a missing key or element. Not for references: null would only fail later.</summary>
internal sealed class UseDefault : IFix
{
    public bool Handles(string id) => id == "REF006";

    public Task<Change?> FindAsync(Fault fault) => fault.FirstThatWorksAsync(
        from failing in new[] { fault.Node, fault.Taker }.OfType<ExpressionSyntax>()
        where fault.Model.GetTypeInfo(failing).Type is { IsValueType: true }
        from change in Candidates(failing)
        select change);

    private static IEnumerable<Change> Candidates(ExpressionSyntax failing) => failing switch
    {
        ElementAccessExpressionSyntax { ArgumentList.Arguments: { Count: 1 } keys } entry => [ForEntry(entry, Fill("_0.GetValueOrDefault(_1)", entry.Expression, keys[0].Expression), keys[0].Expression)],
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: { Identifier.Text: "First" or "Last" or "ElementAt" } name } called } =>
            [new($"Use '{called}OrDefault'", [Edit.Replace(name.Identifier, $"{name.Identifier}OrDefault")])],
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: { Identifier.Text: "Min" or "Max" or "Average" } name }, ArgumentList: var given } => given.Arguments.Count == 0
            ? [new($"Use 'DefaultIfEmpty().{name}()'", [Edit.Insert(name.SyntaxTree, name.SpanStart, "DefaultIfEmpty().")])]
            : [new($"Use 'DefaultIfEmpty().{name}()'", [Edit.Replace(name, "Select"), Edit.Insert(name.SyntaxTree, given.Span.End, $".DefaultIfEmpty().{name}()")])],
        _ => [],
    };

    private static Change ForEntry(ElementAccessExpressionSyntax entry, ExpressionSyntax read, ExpressionSyntax key)
    {
        // An update names the dictionary and the key twice, so they must have no effect.
        var updated = entry.Parent?.Parent is not ExpressionStatementSyntax || !entry.Expression.IsPlain() || !key.IsPlain() ? null : entry.Parent switch
        {
            PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step => Fill($"_0 {step.OperatorToken.Text[0]} 1", read),
            AssignmentExpressionSyntax { OperatorToken.Text: "+=" or "-=" } update when update.Left == entry => Fill($"_0 {update.OperatorToken.Text[0]} _1", read, update.Right),
            _ => null,
        };
        return new($"Use '{read}'", [updated is null ? Edit.Replace(entry, read.ToString()) : Edit.Replace(entry.Parent!, $"{entry} = {updated}")]);
    }
}
