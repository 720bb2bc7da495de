namespace Refine.CodeFixes.Fixes;

/// <summary>Makes a comparison of an element that is not there false.</summary>
internal sealed class TestFirst : IFix
{
    public bool Handles(string id) => id is "REF003" or "REF006";

    public async Task<Change?> FindAsync(Fault fault) => fault.Taker is ElementAccessExpressionSyntax { Parent: ExpressionSyntax test } && (test.IsKind(SyntaxKind.EqualsExpression) || test is IsPatternExpressionSyntax)
        ? await new Abduction(fault, needs => new($"Test '{needs.All()}' first", [Edit.Replace(test, needs.Append(test.WithoutTrivia()).All().InPlaceOf(test))])).FewestAsync(fault.Needs).ConfigureAwait(false)
        : null;
}
