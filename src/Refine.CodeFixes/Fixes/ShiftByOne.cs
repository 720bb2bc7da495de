using Refine.Analyzer.Semantics;

namespace Refine.CodeFixes.Fixes;

/// <summary>Moves a computed index, the size of a new array or the bound of a test by one. That is less often what was meant than <see cref="MoveBoundary"/>, so it comes later.</summary>
internal sealed class ShiftByOne : IFix
{
    private const int MostTests = 3;

    public bool Handles(string id) => Ids.IsCondition(id);

    public async Task<Change?> FindAsync(Fault fault)
    {
        if (await new MoveBoundary().FindAsync(fault).ConfigureAwait(false) is not null) return null;
        IEnumerable<ExpressionSyntax> index = fault.Node is ExpressionSyntax { Parent.Parent: BracketedArgumentListSyntax } value && !fault.Model.GetConstantValue(value).HasValue ? [value] : [];
        var sizes = fault.Slice.Sources.OfType<ArrayCreationExpressionSyntax>().Where(array => array.Initializer is null && !array.Contains(fault.Node)).SelectMany(array => array.Type.RankSpecifiers[0].Sizes);
        return await fault.FirstThatWorksAsync(
            from part in index.Concat(sizes).Concat(MoveBoundary.Comparisons(fault.Slice).Take(MostTests).Select(test => test.Right))
            where fault.Model.GetTypeInfo(part).Type.IsInteger()
            from step in new[] { -1, 1 }
            let shifted = part.Plus(step)
            select part.Parent is BinaryExpressionSyntax test
                ? MoveBoundary.Rewrite(test, Expressions.Fill($"_0 {test.OperatorToken} _1", test.Left, shifted))
                : MoveBoundary.Rewrite(part, shifted)).ConfigureAwait(false);
    }
}
