namespace Refine.CodeFixes.Fixes;

/// <summary>Turns round an equality test that lets through just the runs that fail.</summary>
internal sealed class InvertTest : IFix
{
    public bool Handles(string id) => Ids.IsCondition(id);

    public Task<Change?> FindAsync(Fault fault) => fault.FirstThatWorksAsync(
        from branch in fault.Slice.Branches.Take(1)
        where fault.Diagnostic.Property("Always") is not null && branch.Test.Bare() is BinaryExpressionSyntax { OperatorToken.Text: "==" or "!=" }
        select MoveBoundary.Rewrite(branch.Test, branch.Test.Negated()));
}
