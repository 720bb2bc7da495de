using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.MSBuild;

namespace Refine.Package.Tests.Editor;

/// <summary>Does what an IDE does: finds the lightbulbs among the project's analyzer references, and applies them.</summary>
[Collection(nameof(Feed))]
public sealed class WorkspaceTests(Feed feed)
{
    [Fact]
    public async Task A_fix_and_a_refactoring_load_from_the_package_and_apply()
    {
        string folder = feed.Project("Opened", "[Refine.Verify] public static class Bill { public static int Share(int parts) { return 9 / parts; } }", Snippets.Package);
        (await Dotnet.RunAsync(folder, ["restore"])).AssertSucceeded();
        using var workspace = MSBuildWorkspace.Create();
        var document = (await workspace.OpenProjectAsync(Path.Combine(folder, "Opened.csproj"))).Documents.Single(file => file.Name == "Opened.cs");
        var fault = Assert.Single(await AnalyzeAsync(document.Project));
        Assert.Equal("REF004", fault.Id);

        List<CodeAction> fixes = [];
        await Load<CodeFixProvider>(document.Project).Single().RegisterCodeFixesAsync(new(document, fault, (action, _) => fixes.Add(action), default));
        Assert.Equal(["Add [NonZero] to 'parts'", "Throw on entry unless 'parts != 0'"], fixes.Select(fix => fix.Title));
        document = await ApplyAsync(fixes[1], document);
        Assert.Empty(await AnalyzeAsync(document.Project));

        List<CodeAction> refactorings = [];
        int guard = (await document.GetTextAsync()).ToString().IndexOf("ThrowIfZero(parts)", StringComparison.Ordinal);
        foreach (var provider in Load<CodeRefactoringProvider>(document.Project)) await provider.ComputeRefactoringsAsync(new(document, new(guard, 0), refactorings.Add, default));
        document = await ApplyAsync(Assert.Single(refactorings), document);
        Assert.EndsWith("Share([NonZero] int parts) { return 9 / parts; } }", await File.ReadAllTextAsync(document.FilePath!));
        Assert.Empty(await AnalyzeAsync(document.Project));
    }

    private static IEnumerable<AnalyzerFileReference> Packaged(Project project) =>
        project.AnalyzerReferences.OfType<AnalyzerFileReference>().Where(reference => reference.Display.StartsWith("Refine.", StringComparison.Ordinal));

    private static IEnumerable<T> Load<T>(Project project) => Packaged(project).SelectMany(reference => reference.GetAssembly().GetExportedTypes())
        .Where(type => type.IsSubclassOf(typeof(T)) && !type.IsAbstract).Select(type => (T)Activator.CreateInstance(type)!);

    private static async Task<IEnumerable<Diagnostic>> AnalyzeAsync(Project project) => (await (await project.GetCompilationAsync())!
        .WithAnalyzers([.. Packaged(project).SelectMany(reference => reference.GetAnalyzers(LanguageNames.CSharp))], project.AnalyzerOptions).GetAllDiagnosticsAsync())
        .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);

    private static async Task<Document> ApplyAsync(CodeAction action, Document document)
    {
        var workspace = document.Project.Solution.Workspace;
        foreach (var operation in await action.GetOperationsAsync(default)) operation.Apply(workspace, default);
        return workspace.CurrentSolution.GetDocument(document.Id)!;
    }
}
