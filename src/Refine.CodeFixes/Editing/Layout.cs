namespace Refine.CodeFixes.Editing;

/// <summary>Reads a file's line endings and indentation, so that new text matches them.</summary>
internal static class Layout
{
    public static string NewLine(this SyntaxNode node) => node.SyntaxTree.GetText().Lines[0] is var first && first.EndIncludingLineBreak - first.End == 2 ? "\r\n" : "\n";

    /// <summary>The indentation of the line on which a node starts.</summary>
    public static string Indent(this SyntaxNode node) => string.Concat(node.SyntaxTree.GetText().Lines.GetLineFromPosition(node.SpanStart).ToString().TakeWhile(char.IsWhiteSpace));

    /// <summary>One level of indentation.</summary>
    public static string Step(this SyntaxNode node) => node.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { Parent: TypeDeclarationSyntax type } member && member.Indent().Length > type.Indent().Length
        ? member.Indent().Substring(type.Indent().Length) : "    ";

    public static bool StartsLine(this SyntaxNode node) => node.SyntaxTree.GetText().Lines.GetLineFromPosition(node.SpanStart).Start + node.Indent().Length == node.SpanStart;

    /// <summary>What goes between a node and a new neighbour before it.</summary>
    public static string Separator(this SyntaxNode node) => node.StartsLine() ? node.NewLine() + node.Indent() : " ";

    /// <summary>Puts a statement before another, and before the comments that belong to it.</summary>
    public static Edit Precede(this StatementSyntax statement, string other) => statement.StartsLine() && !statement.ContainsDirectives
        ? Edit.Insert(statement.SyntaxTree, statement.GetLeadingTrivia().Where(trivia => !string.IsNullOrWhiteSpace(trivia.ToString())).Select(trivia => trivia.FullSpan.Start).Append(statement.SpanStart).First(), other + statement.Separator())
        : Edit.Insert(statement.SyntaxTree, statement.SpanStart, other + statement.Separator());

    /// <summary>Removes a node, and its lines if it has them to itself. Comments around it stay.</summary>
    public static Edit Remove(this SyntaxNode node)
    {
        var text = node.SyntaxTree.GetText();
        var line = text.Lines.GetLineFromPosition(node.Span.End);
        int end = node.Span.End + text.ToString(TextSpan.FromBounds(node.Span.End, line.End)).TakeWhile(char.IsWhiteSpace).Count();
        return new(node.SyntaxTree, node.StartsLine() && end == line.End ? TextSpan.FromBounds(node.SpanStart - node.Indent().Length, line.EndIncludingLineBreak) : TextSpan.FromBounds(node.SpanStart, end), "");
    }
}
