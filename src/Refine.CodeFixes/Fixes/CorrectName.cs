using System.Text.RegularExpressions;

namespace Refine.CodeFixes.Fixes;

/// <summary>Mends a misspelt name in a predicate, or one that was renamed in the code and not in the string.</summary>
internal sealed class CorrectName : IFix
{
    private const int MostTried = 12;

    public bool Handles(string id) => id == "REF010";

    public async Task<Change?> FindAsync(Fault fault)
    {
        var span = fault.Diagnostic.Location.SourceSpan;
        string name = fault.Model.SyntaxTree.GetText().ToString(span);
        if (fault.Node is not LiteralExpressionSyntax literal || !SyntaxFacts.IsValidIdentifier(name)) return null;
        if (fault.Diagnostic.Property("Suggestion") is { } suggestion && await fault.FirstThatWorksAsync([Rename(suggestion)]).ConfigureAwait(false) is { } corrected) return corrected;

        // A new name need not look like the old one. It is taken only if no other name would do.
        var working = new List<Change>();
        foreach (string other in Completion.PredicateNames.Variables(literal, fault.Model).Select(symbol => symbol.Name).Where(other => !Regex.IsMatch(literal.Token.Text, $@"\b{other}\b")).Distinct().Take(MostTried))
            if (await fault.IsFixedByAsync(Rename(other)).ConfigureAwait(false)) working.Add(Rename(other));
        return working.Count == 1 ? working[0] : null;

        Change Rename(string other) => new($"Change '{name}' to '{other}'", Regex.Matches(literal.Token.Text, $@"\b{name}\b").Cast<Match>()
            .Where(match => IsMember(match.Index) == IsMember(span.Start - literal.SpanStart))
            .Select(match => new Edit(literal.SyntaxTree, new(literal.SpanStart + match.Index, match.Length), other)));

        bool IsMember(int offset) => literal.Token.Text[offset - 1] == '.';
    }
}
