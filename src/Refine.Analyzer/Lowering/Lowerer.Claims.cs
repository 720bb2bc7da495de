using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Lowering;

// What a check claims, in the user's words.
internal sealed partial class Lowerer
{
    private const int LongestSplice = 40;

    /// <summary>A predicate as the user would write it here: with an alias's arguments filled in, and for a library call, the call's. A receiver with no short name is left out.</summary>
    private static string Spell(Annotation annotation, ExpressionSyntax conjunct, CallSite? call = null)
    {
        var given = call is null ? [] : annotation.ParameterNames.Zip(call.Arguments, (name, argument) => (name, argument)).Append((annotation.Receiver!, call.Receiver!)).Where(pair => pair.Item1 is not null && pair.Item1 != annotation.Subject);
        var spliced = given.Select(pair => (Name: pair.Item1, Text: ShortText(pair.Item2))).Where(pair => pair.Text is not null).ToDictionary(pair => pair.Name, pair => pair.Text!);
        string filled = WithoutZeros(Fill(Fill(conjunct, annotation.AliasArguments.ToDictionary(pair => pair.Key, pair => pair.Value is Value constant ? constant.Term.ToString() : pair.Value.ToString())), spliced)).ToString();
        if (call?.Receiver is not null && annotation.Receiver is { } receiver && !spliced.ContainsKey(receiver)) filled = Regex.Replace(filled, $@"(?<![\w.]){Regex.Escape(receiver)}\.", "");
        return Quote(annotation.Alias?.Name is "NonEmptyAttribute" or "IndexOfAttribute" ? filled.Replace(".Count()", ".Length") : filled);

        static ExpressionSyntax Fill(ExpressionSyntax text, Dictionary<string, string> values) => text.ReplaceNodes(
            text.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Where(name => values.ContainsKey(name.Identifier.ValueText) && (name.Parent as MemberAccessExpressionSyntax)?.Name != name),
            (name, _) => SyntaxFactory.ParseExpression(values[name.Identifier.ValueText]).WithTriviaFrom(name));
    }

    /// <summary>An offset of zero that has been filled in reads better left out.</summary>
    private static ExpressionSyntax WithoutZeros(ExpressionSyntax text) => text.ReplaceNodes(
        text.DescendantNodes().OfType<BinaryExpressionSyntax>().Where(sum => sum is { OperatorToken.Text: "+", Left: LiteralExpressionSyntax { Token.Text: "0" } }),
        (_, sum) => sum.Right.WithTriviaFrom(sum));

    private static string? ShortText(Argument? argument) => argument?.Source is { } source and not IConditionalAccessInstanceOperation && source.WithoutConversions() is { IsImplicit: false, Syntax: ExpressionSyntax { Span.Length: < LongestSplice } syntax }
        ? syntax is BinaryExpressionSyntax or ConditionalExpressionSyntax or CastExpressionSyntax or AssignmentExpressionSyntax or AwaitExpressionSyntax or LambdaExpressionSyntax ? $"({syntax})" : syntax.ToString()
        : null;

    /// <summary>The commonest demands of the library, in the words that arrays get. Null for any other.</summary>
    private static string? Plainly(Annotation annotation, ExpressionSyntax conjunct, Blame blame)
    {
        if (blame.Call is not { } call) return null;
        string collection = (call.Receiver ?? call.Arguments.FirstOrDefault())?.Source is { } source and not IConditionalAccessInstanceOperation ? Quote(source) : "the collection", text = conjunct.ToString();
        if (call.Method.AssociatedSymbol is IPropertySymbol { IsIndexer: true })
        {
            return text is "0 <= v" or "v >= 0" ? $"{blame.Subject} into {collection} must not be negative."
                : text.StartsWith("v < ", StringComparison.Ordinal) ? $"{blame.Subject} into {collection} must be less than its {(Names.MembersOf(call.Method.ContainingType, "Length").Any() ? "length" : "count")}."
                : text.Contains("ContainsKey") ? $"{blame.Subject} must be in {collection}." : null;
        }
        return text.Contains("passes(") ? $"'{call.Method.Name}' needs an element of {collection} that passes the test."
            : (annotation.Alias?.Name == "NonEmptyAttribute" && annotation.Subject is "source" or "self") || text is "self.Count > 0" ? $"'{call.Method.Title()}' needs {collection} not to be empty."
            : null;
    }
}
