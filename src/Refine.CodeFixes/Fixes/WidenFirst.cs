namespace Refine.CodeFixes.Fixes;

/// <summary>Computes in <c>long</c> what is converted to <c>long</c> anyway, so that it does not wrap around first.</summary>
internal sealed class WidenFirst : IFix
{
    public bool Handles(string id) => Ids.IsCondition(id);

    public Task<Change?> FindAsync(Fault fault) => fault.FirstThatWorksAsync(
        from sum in fault.Slice.Sources.SelectMany(source => source.DescendantNodesAndSelf()).OfType<BinaryExpressionSyntax>().Distinct()
        where sum.OperatorToken.Text is "+" or "-" or "*" && fault.Model.GetTypeInfo(sum) is { Type.SpecialType: SpecialType.System_Int32, ConvertedType.SpecialType: SpecialType.System_Int64 }
        let first = FirstOperand(sum)
        let widened = Expressions.Fill("(long)_0", first)
        select new Change($"Compute '{sum}' as long", [Edit.Replace(first, widened.ToString())]));

    private static ExpressionSyntax FirstOperand(ExpressionSyntax value) => value.Bare() is BinaryExpressionSyntax { OperatorToken.Text: "+" or "-" or "*" } sum ? FirstOperand(sum.Left) : value;
}
