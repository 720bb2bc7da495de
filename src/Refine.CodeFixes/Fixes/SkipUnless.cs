namespace Refine.CodeFixes.Fixes;

/// <summary>Passes over the call, or the item of a <c>foreach</c> loop, that would fail.</summary>
internal sealed class SkipUnless : IFix
{
    public bool Handles(string id) => id is "REF001" or "REF003" or "REF004" or "REF006";

    public async Task<Change?> FindAsync(Fault fault) => fault.Statement switch
    {
        { Parent: BlockSyntax { Parent: ForEachStatementSyntax } } statement => await new Abduction(fault, needs =>
            new($"Skip the item unless '{needs.All()}'", [statement.Precede($"if ({fault.Model.Opposite(statement.SpanStart, needs.All())}) continue;")])).FewestAsync(fault.Needs).ConfigureAwait(false),
        ExpressionStatementSyntax { Expression: InvocationExpressionSyntax } statement => await new Abduction(fault, needs =>
            new($"Skip the call unless '{needs.All()}'", Only(statement, needs.All()))).FewestAsync(fault.Needs).ConfigureAwait(false),
        _ => null,
    };

    /// <summary>Without braces, a following <c>else</c> would go to the new test.</summary>
    private static Edit[] Only(StatementSyntax statement, ExpressionSyntax condition) =>
        statement.Parent is BlockSyntax ? [Edit.Insert(statement.SyntaxTree, statement.SpanStart, $"if ({condition}) ")] : Edit.Surround(statement, $"{{ if ({condition}) ", " }");
}
