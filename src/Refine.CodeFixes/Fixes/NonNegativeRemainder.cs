namespace Refine.CodeFixes.Fixes;

/// <summary>Mends the two ways in which a remainder goes wrong for negative numbers. Both leave the result for other numbers as it was.</summary>
internal sealed class NonNegativeRemainder : IFix
{
    public bool Handles(string id) => Ids.IsCondition(id);

    public Task<Change?> FindAsync(Fault fault) => fault.FirstThatWorksAsync(
        from remainder in fault.Slice.Sources.SelectMany(source => source.DescendantNodesAndSelf()).Concat(fault.Slice.Around).OfType<BinaryExpressionSyntax>().Distinct()
        where remainder.IsKind(SyntaxKind.ModuloExpression)
        from mended in Forms(remainder)
        select MoveBoundary.Rewrite(remainder, mended));

    private static IEnumerable<ExpressionSyntax> Forms(BinaryExpressionSyntax remainder)
    {
        // The least value has no absolute value, but its remainder has.
        if (remainder.Left is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "Abs" } abs, ArgumentList.Arguments: { Count: 1 } arguments })
            return [Expressions.Fill("_0(_1 % _2)", abs, arguments[0].Expression, remainder.Right)];
        return remainder.Right.IsPlain() ? new[] { "(_0 % _1 + _1) % _1", "(int)(((long)_0 % _1 + _1) % _1)" }.Select(pattern => Expressions.Fill(pattern, remainder.Left, remainder.Right)) : [];
    }
}
