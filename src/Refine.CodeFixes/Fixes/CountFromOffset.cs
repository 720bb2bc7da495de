using Refine.Analyzer.Semantics;

namespace Refine.CodeFixes.Fixes;

/// <summary>Mends a count that is the whole length although the call starts at an offset.</summary>
internal sealed class CountFromOffset : IFix
{
    public bool Handles(string id) => id is "REF001" or "REF003" or "REF006";

    public Task<Change?> FindAsync(Fault fault) => fault.FirstThatWorksAsync(
        from list in new[] { fault.Taker, fault.Node }.SelectMany(call => call?.ChildNodes().OfType<ArgumentListSyntax>() ?? [])
        from pair in list.Arguments.Zip(list.Arguments.Skip(1), (offset, count) => (Offset: offset.Expression, Count: count.Expression))
        where pair.Count is MemberAccessExpressionSyntax { Name.Identifier.Text: "Length" or "Count" } && pair.Offset.IsPlain() && fault.Model.GetTypeInfo(pair.Offset).Type.IsInteger()
        select MoveBoundary.Rewrite(pair.Count, Expressions.Fill("_0 - _1", pair.Count, pair.Offset)));
}
