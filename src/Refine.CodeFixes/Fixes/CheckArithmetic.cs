using Refine.Analyzer.Semantics;

namespace Refine.CodeFixes.Fixes;

/// <summary>Makes an overflow throw, where only wrap-around breaks the proof.</summary>
internal sealed class CheckArithmetic : IFix
{
    private const int MostParts = 6;

    public bool Handles(string id) => Ids.IsCondition(id) && id != "REF005";

    public async Task<Change?> FindAsync(Fault fault)
    {
        var found = fault.Slice.Sources.SelectMany(source => source.DescendantNodesAndSelf()).OfType<ExpressionSyntax>().Where(part => MayWrap(part, fault.Model)).Distinct().ToList();
        var parts = found.Where(part => !part.Ancestors().Any(found.Contains)).Take(MostParts).ToList();
        if (parts.Count == 0 || await fault.TryAsync(Check(parts)).ConfigureAwait(false) is not { Remaining: null }) return null;
        foreach (var part in parts.ToList())
        {
            var fewer = parts.FindAll(other => other != part);
            if (fewer.Count > 0 && await fault.TryAsync(Check(fewer)).ConfigureAwait(false) is { Remaining: null }) parts = fewer;
        }
        return await fault.FirstThatWorksAsync([Check(parts)]).ConfigureAwait(false);
    }

    /// <summary>Code in <c>unchecked</c> is left alone: it wraps on purpose.</summary>
    private static bool MayWrap(ExpressionSyntax part, SemanticModel model) => part switch
    {
        BinaryExpressionSyntax binary => binary.OperatorToken.Text is "+" or "-" or "*",
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } or CastExpressionSyntax => true,
        AssignmentExpressionSyntax { OperatorToken.Text: "+=" or "-=" or "*=" } or PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => part.Parent is ExpressionStatementSyntax,
        _ => false,
    } && model.GetTypeInfo(part).Type.IsInteger() && !model.GetConstantValue(part).HasValue && !part.Ancestors().Any(outer => outer is CheckedExpressionSyntax or CheckedStatementSyntax);

    private static Change Check(List<ExpressionSyntax> parts) => new($"Use checked arithmetic for {string.Join(" and ", parts.Select(part => $"'{part}'"))}", parts.SelectMany(part => part.Parent switch
    {
        ExpressionStatementSyntax statement => Edit.Surround(statement, "checked { ", " }"),
        ParenthesizedExpressionSyntax enclosed => [Edit.Insert(part.SyntaxTree, enclosed.SpanStart, "checked")],
        _ => Edit.Surround(part, "checked(", ")"),
    }));
}
