namespace Refine.CodeFixes.Editing;

/// <summary>A replacement of text. Fixes edit text and not trees, so all that they do not touch stays as it was.</summary>
internal sealed record Edit(SyntaxTree Tree, TextSpan Span, string Text)
{
    public static Edit Insert(SyntaxTree tree, int position, string text) => new(tree, new(position, 0), text);

    public static Edit Replace(SyntaxNodeOrToken part, string text) => new(part.SyntaxTree!, part.Span, text);

    public static Edit[] Surround(SyntaxNode node, string before, string after) => [Insert(node.SyntaxTree, node.SpanStart, before), Insert(node.SyntaxTree, node.Span.End, after)];
}

/// <summary>What one lightbulb does.</summary>
internal sealed class Change(string title, IEnumerable<Edit> edits)
{
    public string Title => title;

    public IReadOnlyList<Edit> Edits { get; } = [.. edits.Distinct().OrderBy(edit => edit.Span.Start).ThenBy(edit => edit.Span.End)];

    public Solution ApplyTo(Solution solution) => Edits.GroupBy(edit => edit.Tree).Aggregate(solution, (changed, file) =>
        changed.WithDocumentText(solution.GetDocumentId(file.Key)!, file.Key.GetText().WithChanges(file.Select(edit => new TextChange(edit.Span, edit.Text)))));

    /// <summary>Whether the edits are apart, and all in files that the user writes.</summary>
    public bool FitsIn(Solution solution) => Edits.Count > 0 && Edits.GroupBy(edit => edit.Tree).All(file =>
        solution.GetDocument(file.Key) is not (null or SourceGeneratedDocument) && !Analyzer.Semantics.Scopes.IsGenerated(file.Key)
        && file.Zip(file.Skip(1), (first, next) => first.Span.End <= next.Span.Start).All(isApart => isApart));

    /// <summary>Where something that started within a span may start afterwards. The span grows over the edits that touch it.</summary>
    public TextSpan Move(SyntaxTree tree, TextSpan starts)
    {
        var (low, high) = (starts.Start, starts.End);
        foreach (var edit in Edits.Where(edit => edit.Tree == tree))
        {
            int growth = edit.Text.Length - edit.Span.Length;
            if (edit.Span.End < starts.Start) low += growth;
            else if (edit.Span.Start < starts.Start) low -= starts.Start - edit.Span.Start;
            if (edit.Span.Start <= starts.End) high += growth + Math.Max(0, edit.Span.End - starts.End);
        }
        return TextSpan.FromBounds(low, Math.Max(low, high));
    }
}
