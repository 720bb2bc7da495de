namespace Refine.CodeFixes.Fixes;

/// <summary>Mends the classic off-by-one: a loop that runs one round too far, a test that lets its boundary through, an index that is the length.</summary>
internal sealed class MoveBoundary : IFix
{
    private const int MostTried = 12;

    public bool Handles(string id) => Ids.IsCondition(id);

    public Task<Change?> FindAsync(Fault fault) => fault.FirstThatWorksAsync(Candidates(fault).Take(MostTried));

    public static Change Rewrite(ExpressionSyntax old, ExpressionSyntax now) => new($"Change '{old}' to '{now}'", [Edit.Replace(old, now.InPlaceOf(old))]);

    /// <summary>The comparisons that decide whether a run gets to the fault, or with which value.</summary>
    public static IEnumerable<BinaryExpressionSyntax> Comparisons(Slice slice) => slice.Branches.Select(branch => branch.Test).Concat(slice.Exits.Select(exit => exit.Test.Condition))
        .Concat(slice.Sources.OfType<ConditionalExpressionSyntax>().Select(choice => choice.Condition)).Distinct()
        .SelectMany(test => test.DescendantNodesAndSelf()).OfType<BinaryExpressionSyntax>().Where(test => test.OperatorToken.Text is "<" or "<=" or ">" or ">=");

    private static IEnumerable<Change> Candidates(Fault fault)
    {
        if (fault.Node is MemberAccessExpressionSyntax { Name.Identifier.Text: "Length" or "Count", Parent.Parent.Parent: ElementAccessExpressionSyntax access } size && size.Expression.IsEquivalentTo(access.Expression, topLevel: false))
            yield return Rewrite(size, size.Plus(-1));
        foreach (var test in Comparisons(fault.Slice))
        {
            string sign = test.OperatorToken.Text is { Length: 2 } loose ? loose.Substring(0, 1) : test.OperatorToken.Text + "=";
            yield return new($"Change '{test}' to '{test.Left} {sign} {test.Right}'", [Edit.Replace(test.OperatorToken, sign)]);
        }
        foreach (var loop in fault.Slice.Around.OfType<ForStatementSyntax>().Where(loop => loop.Statement.Contains(fault.Node)))
        {
            if (loop.Condition is BinaryExpressionSyntax { OperatorToken.Text: "<" } test) yield return Rewrite(test, test.WithRight(Expressions.Parse(test.Right.Plus(-1).InPlaceOf(test.Right))).WithoutTrivia());
            foreach (var counter in loop.Declaration?.Variables.Where(counter => counter.Initializer is not null) ?? [])
            {
                foreach (var start in new[] { -1, 1 }.Select(counter.Initializer!.Value.Plus))
                    yield return new($"Start '{counter.Identifier}' at '{start}'", [Edit.Replace(counter.Initializer.Value, start.ToString())]);
            }
        }
        foreach (var guard in fault.Slice.Earlier.OfType<ExpressionStatementSyntax>().Select(statement => ((statement.Expression as InvocationExpressionSyntax)?.Expression as MemberAccessExpressionSyntax)?.Name))
        {
            if (guard?.Identifier.Text is "ThrowIfNegative" or "ThrowIfLessThan" or "ThrowIfGreaterThan")
                yield return Rewrite(guard, Expressions.Parse(guard.Identifier.Text + (guard.Identifier.Text == "ThrowIfNegative" ? "OrZero" : "OrEqual")));
        }
    }
}
