using System.Composition;
using Microsoft.CodeAnalysis.CodeRefactorings;

namespace Refine.CodeFixes.Refactorings;

/// <summary>Writes what was inferred about a method's result as its postcondition, which other types can then use.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = nameof(WriteDownInferred)), Shared]
public sealed class WriteDownInferred : VerifiedRefactoring
{
    private protected override Task<Change?> FindAsync(Caret caret) => Task.FromResult(Find(caret));

    private static Change? Find(Caret caret)
    {
        if (caret.Node is not MethodDeclarationSyntax declaration || caret.Model.GetDeclaredSymbol(declaration) is not { ReturnsVoid: false } method || caret.World.Contracts.Of(method).HasPostconditions) return null;
        if (caret.Checker.InferredResult(method) is not { } inferred) return null;
        string attribute = Annotate.Refinement(Expressions.Parse(inferred).Conjuncts(), method);
        return new($"Write down what was inferred: [return: {attribute}]", Annotate.On(caret.Model, declaration, attribute, "return: "));
    }
}
