using Refine.Analyzer.Suppression;

namespace Refine.CodeFixes.Checking;

/// <summary>A top-level type in one state of the solution, with all that the compiler and the checker say about it.</summary>
internal sealed record Snapshot(Project Project, INamedTypeSymbol Type, Rerun Checker, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Null if the checker cannot run.</summary>
    public static async Task<Snapshot?> TakeAsync(Project project, string typeId, CancellationToken cancellation)
    {
        if (await project.GetCompilationAsync(cancellation).ConfigureAwait(false) is not { } compilation) return null;
        var type = compilation.GetSymbolsWithName(name => typeId.Contains(name), SymbolFilter.Type, cancellation).OfType<INamedTypeSymbol>().FirstOrDefault(symbol => symbol.GetDocumentationCommentId() == typeId);
        var checker = new Rerun(compilation, project.AnalyzerOptions, cancellation);
        if (type is null || checker.Diagnostics(type) is not { } found) return null;
        var compiled = type.DeclaringSyntaxReferences.SelectMany(part => checker.World.ModelOf(part.SyntaxTree).GetDiagnostics(part.Span, cancellation)).Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        return new(project, type, checker, [.. found.Concat(compiled).Where(diagnostic => diagnostic.Location.IsInSource)]);
    }

    /// <summary>The documentation id of the top-level type around a position.</summary>
    public static string? TypeAt(SemanticModel model, int position)
    {
        var around = model.SyntaxTree.GetRoot().FindToken(position).Parent!.AncestorsAndSelf().ToList();
        var type = around.FindLast(node => node is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax) is { } declaration ? model.GetDeclaredSymbol(declaration) : model.GetDeclaredSymbol(around.Last())?.ContainingType;
        return type?.GetDocumentationCommentId();
    }
}
