using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Refine.CodeFixes;

/// <summary>Fix All. Each fix is found and verified on top of those before it, since two that work alone may contradict each other, and one may mend several faults.</summary>
internal sealed class OneAfterAnother : FixAllProvider
{
    public static OneAfterAnother Instance { get; } = new();

    public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
    {
        var diagnostics = new List<Diagnostic>();
        if (context is { Scope: FixAllScope.Document, Document: { } document })
        {
            diagnostics.AddRange(await context.GetDocumentDiagnosticsAsync(document).ConfigureAwait(false));
        }
        else
        {
            foreach (var project in context.Scope == FixAllScope.Solution ? context.Solution.Projects.Where(project => project.Language == LanguageNames.CSharp) : [context.Project])
                diagnostics.AddRange(await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false));
        }

        // 'dotnet format' gives no key if its first diagnostic has no fix.
        string key = context.CodeActionEquivalenceKey ?? RefineCodeFixProvider.Best;
        return CodeAction.Create("Apply the fixes that Refine can verify", cancellation => FixAsync(context.Solution, diagnostics, key, cancellation), key);
    }

    private static async Task<Solution> FixAsync(Solution solution, List<Diagnostic> diagnostics, string key, CancellationToken cancellation)
    {
        var waiting = diagnostics.Select(diagnostic => new Place(diagnostic.Id, DocumentOf(solution, diagnostic)!, new(diagnostic.Location.SourceSpan.Start, 0)))
            .Where(place => place.Document is not null).Distinct().OrderBy(place => place.Starts.Start).ToList();
        for (int next = 0; next < waiting.Count; next++)
        {
            var (id, document, starts) = waiting[next];
            if (solution.GetDocument(document) is not { } current
                || await Fault.FindAsync(current, id, found => starts.IntersectsWith(found.Start), starts.End, cancellation).ConfigureAwait(false) is not { } fault
                || await FirstAsync(fault, key).ConfigureAwait(false) is not { } change) continue;
            foreach (var tree in change.Edits.Select(edit => edit.Tree).Distinct())
                waiting = waiting.ConvertAll(place => place.Document == solution.GetDocumentId(tree) ? place with { Starts = change.Move(tree, place.Starts) } : place);
            solution = change.ApplyTo(solution);
        }
        return solution;
    }

    /// <summary>The diagnostics may come from an earlier state of the solution.</summary>
    private static DocumentId? DocumentOf(Solution solution, Diagnostic diagnostic) =>
        solution.GetDocumentId(diagnostic.Location.SourceTree) ?? solution.GetDocumentIdsWithFilePath(diagnostic.Location.GetLineSpan().Path).FirstOrDefault();

    private static async Task<Change?> FirstAsync(Fault fault, string key)
    {
        foreach (var fix in RefineCodeFixProvider.Fixes.Where(fix => fix.Handles(fault.Diagnostic.Id) && (key == RefineCodeFixProvider.Best || key == fix.GetType().Name)))
            if (await fix.FindAsync(fault).ConfigureAwait(false) is { } change) return change;
        return null;
    }

    private sealed record Place(string Id, DocumentId Document, TextSpan Starts);
}
