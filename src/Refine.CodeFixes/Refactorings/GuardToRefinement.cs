using System.Composition;
using Microsoft.CodeAnalysis.CodeRefactorings;

namespace Refine.CodeFixes.Refactorings;

/// <summary>Turns a guard at the start of a body into a precondition, which the callers prove.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = nameof(GuardToRefinement)), Shared]
public sealed class GuardToRefinement : VerifiedRefactoring
{
    private protected override Task<Change?> FindAsync(Caret caret) => Task.FromResult(Find(caret));

    private static Change? Find(Caret caret)
    {
        if (Member.Around(caret.Node, caret.Model) is not { Body: { } body } member || body.Statements.FirstOrDefault(statement => statement.Contains(caret.Node)) is not { } guard) return null;

        // After any other statement, the guard may test something that no longer is what the caller gave.
        if (!body.Statements.TakeWhile(statement => statement != guard).All(statement => Member.IsNullTest(statement) || Guards.Read(statement, caret.Model) is not null)) return null;

        // Null is the compiler's concern: no caller is made to prove anything about it.
        if (Guards.Read(guard, caret.Model) is not { } condition || condition.DescendantTokens().Any(token => token.IsKind(SyntaxKind.NullKeyword)) || !member.CallersCanSee(condition)) return null;
        var demand = member.Require(condition.Conjuncts());
        return new($"Replace the guard with a precondition that '{condition}'", demand.Edits.Append(guard.Remove()));
    }
}
