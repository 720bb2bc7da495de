namespace Refine.CodeFixes.Editing;

/// <summary>Adds a <c>using</c> directive where a namespace is not yet in scope.</summary>
internal static class Usings
{
    public static IEnumerable<Edit> Refine(SemanticModel model, SyntaxNode place) => For(model, place, "Refine", "RefineAttribute");

    public static IEnumerable<Edit> System(SemanticModel model, SyntaxNode place) => For(model, place, "System", "ArgumentException");

    private static IEnumerable<Edit> For(SemanticModel model, SyntaxNode place, string name, string someType)
    {
        if (model.LookupNamespacesAndTypes(place.SpanStart, name: someType).Any(type => type.ContainingNamespace.Name == name)) return [];
        var file = (CompilationUnitSyntax)place.SyntaxTree.GetRoot();
        var present = place.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Select(space => space.Usings).Append(file.Usings)
            .Select(usings => usings.Where(other => other.GlobalKeyword.RawKind == 0).ToList()).FirstOrDefault(usings => usings.Count > 0);
        string directive = $"using {name};";
        if (present is null)
        {
            // A header comment stays on top, and a type keeps its documentation.
            var first = file.ChildNodes().First(node => node is not (UsingDirectiveSyntax or ExternAliasDirectiveSyntax));
            int start = first.GetLeadingTrivia().Where(trivia => trivia.HasStructure).Select(trivia => trivia.FullSpan.Start).Append(first.SpanStart).First();
            return [Edit.Insert(file.SyntaxTree, start, directive + file.NewLine() + file.NewLine())];
        }
        return present.Find(other => other.Alias is not null || other.StaticKeyword.RawKind != 0 || string.CompareOrdinal(SortKey(other.Name!.ToString()), SortKey(name)) > 0) is { } next
            ? [Edit.Insert(file.SyntaxTree, next.SpanStart, directive + next.Separator())]
            : [Edit.Insert(file.SyntaxTree, present.Last().FullSpan.End, present.Last().Indent() + directive + file.NewLine())];
    }

    private static string SortKey(string name) => name.Split('.')[0] == "System" ? " " + name : name;
}
