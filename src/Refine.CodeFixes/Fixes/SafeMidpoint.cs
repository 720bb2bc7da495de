namespace Refine.CodeFixes.Fixes;

/// <summary>Computes a midpoint without the sum that overflows.</summary>
internal sealed class SafeMidpoint : IFix
{
    public bool Handles(string id) => Ids.IsCondition(id);

    public Task<Change?> FindAsync(Fault fault) => fault.FirstThatWorksAsync(
        from half in fault.Slice.Sources.SelectMany(source => source.DescendantNodesAndSelf()).Concat(fault.Slice.Around).OfType<BinaryExpressionSyntax>().Distinct()
        where (half.OperatorToken.Text, half.Right.ToString()) is ("/", "2") or (">>", "1")
        let sum = half.Left.Bare() as BinaryExpressionSyntax
        where sum.IsKind(SyntaxKind.AddExpression) && sum.Left.IsPlain() && sum.Right.IsPlain()
        from pattern in new[] { "_0 + (_1 - _0) / 2", "_1 + (_0 - _1) / 2" }
        let safe = Expressions.Fill(pattern, sum.Left, sum.Right)
        select new Change($"Use '{safe}', which cannot overflow", [Edit.Replace(half, safe.InPlaceOf(half))]));
}
