using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Refine.Analyzer.Suppression;

namespace Refine.CodeFixes.Refactorings;

/// <summary>Where the caret is.</summary>
internal sealed record Caret(SyntaxNode Node, SemanticModel Model, Project Project, Verifier Verifier, CancellationToken Cancellation)
{
    public Rerun Checker => field ??= new(Model.Compilation, Project.AnalyzerOptions, Cancellation);

    public Analyzer.Semantics.World World => Checker.World;

    public async Task<bool> IsHarmlessAsync(Change change) => await Verifier.TryAsync(change, null).ConfigureAwait(false) is { Succeeds: true };
}

/// <summary>A refactoring that is offered only if the changed type compiles and has no new diagnostic.</summary>
public abstract class VerifiedRefactoring : CodeRefactoringProvider
{
    public sealed override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var (project, cancellation) = (context.Document.Project, context.CancellationToken);
        if (await context.Document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model || model.Compilation.GetTypeByMetadataName("Refine.RefineAttribute") is null) return;
        var caret = new Caret(model.SyntaxTree.GetRoot(cancellation).FindToken(context.Span.Start).Parent!, model, project, new(project.Solution, cancellation), cancellation);
        if (await FindAsync(caret).ConfigureAwait(false) is { } change && await caret.IsHarmlessAsync(change).ConfigureAwait(false))
            context.RegisterRefactoring(CodeAction.Create(change.Title, _ => Task.FromResult(change.ApplyTo(project.Solution)), GetType().Name));
    }

    private protected abstract Task<Change?> FindAsync(Caret caret);
}
