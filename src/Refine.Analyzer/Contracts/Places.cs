using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Refine.Analyzer.Contracts;

/// <summary>Finds where a part of a predicate stands in the source.</summary>
internal static class Places
{
    public static Location Of(Annotation annotation, SyntaxNode? part) =>
        annotation.Written?.GetSyntax() is AttributeSyntax { ArgumentList.Arguments: { Count: > 0 } arguments } && annotation.Alias is null
            ? InString(arguments.Select(argument => argument.Expression).FirstOrDefault(argument => (argument as LiteralExpressionSyntax)?.Token.ValueText == annotation.Text) ?? arguments[arguments.Count - 1].Expression, part)
            : annotation.Location;

    /// <summary>The part inside a string literal, or else the whole argument.</summary>
    public static Location InString(SyntaxNode argument, SyntaxNode? part)
    {
        if (part is null || argument is not LiteralExpressionSyntax { Token: var token } || part.SyntaxTree.Length != token.ValueText.Length || Offsets(token) is not { } offsets) return argument.GetLocation();
        return Location.Create(argument.SyntaxTree, TextSpan.FromBounds(token.SpanStart + offsets[part.Span.Start], token.SpanStart + offsets[part.Span.End]));
    }

    /// <summary>For each character of the value, and for its end, where it is in the token.</summary>
    private static List<int>? Offsets(SyntaxToken token)
    {
        var (text, value, offsets) = (token.Text, token.ValueText, new List<int>());
        bool isRaw = !token.IsKind(SyntaxKind.StringLiteralToken), isVerbatim = text[0] == '@';
        int at = token.IsKind(SyntaxKind.MultiLineRawStringLiteralToken) ? text.IndexOf('\n') + 1 : isRaw ? text.TakeWhile(c => c == '"').Count() : isVerbatim ? 2 : 1;
        int indent = token.IsKind(SyntaxKind.MultiLineRawStringLiteralToken) ? text.Substring(text.LastIndexOf('\n') + 1).TakeWhile(char.IsWhiteSpace).Count() : 0;
        while (offsets.Count <= value.Length && at < text.Length)
        {
            for (int skipped = 0, start = at; skipped < indent && text[start - 1] == '\n' && text[at] is ' ' or '\t'; skipped++) at++;
            offsets.Add(at);
            if (!isRaw && !isVerbatim && text[at] == '\\' && text[at + 1] == 'U' && char.IsHighSurrogate(value[offsets.Count - 1])) offsets.Add(at);
            at += isRaw ? 1 : isVerbatim ? text[at] == '"' ? 2 : 1 : text[at] != '\\' ? 1 : text[at + 1] switch { 'u' => 6, 'U' => 10, 'x' => 2 + text.Skip(at + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(), _ => 2 };
        }
        return offsets.Count > value.Length ? offsets : null;
    }
}
