namespace Refine.CodeFixes.Fixes;

/// <summary>Sends the failing runs the way that the code already has for runs that it cannot serve.</summary>
internal sealed class StrengthenTest : IFix
{
    private const int MostTests = 3;

    public bool Handles(string id) => Ids.IsCondition(id);

    public async Task<Change?> FindAsync(Fault fault)
    {
        foreach (var way in Ways(fault))
            if (await new Abduction(fault, needs => way(needs.All())).FewestAsync(fault.Needs).ConfigureAwait(false) is { } change) return change;
        return null;
    }

    private static IEnumerable<Func<ExpressionSyntax, Change>> Ways(Fault fault)
    {
        var exits = fault.Slice.Exits.Where(exit => exit.Exit is not ThrowStatementSyntax).Take(MostTests).ToList();
        foreach (var (test, held) in fault.Slice.Branches.Take(MostTests).Concat(exits.Take(1).Select(exit => (exit.Test.Condition, false))))
            yield return need => Replace(test, held ? Expressions.Fill("_0 && _1", test, need) : Expressions.Fill("_0 || _1", test, Opposite(need)));
        if (fault.Statement is not { Parent: BlockSyntax } statement) yield break;
        foreach (var (test, exit) in exits.Where(exit => exit.Test.Statement == exit.Exit || ((BlockSyntax)exit.Test.Statement).Statements.Count == 1).Take(1))
            yield return need => new($"Add 'if ({Opposite(need)}) {exit}'", [statement.Precede($"if ({Opposite(need)}) {exit}")]);

        ExpressionSyntax Opposite(ExpressionSyntax need) => fault.Model.Opposite(fault.Node.SpanStart, need);
    }

    private static Change Replace(ExpressionSyntax test, ExpressionSyntax stronger) => new($"Strengthen the test to '{stronger}'", [Edit.Replace(test, stronger.InPlaceOf(test))]);
}
