using System.Composition;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Refine.Analyzer.Contracts;
using Refine.Analyzer.Semantics;

namespace Refine.CodeFixes.Refactorings;

/// <summary>Turns a member's calls of <c>Contract.Requires</c>, <c>Ensures</c> and <c>Invariant</c> into annotations.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = nameof(ConvertCodeContracts)), Shared]
public sealed class ConvertCodeContracts : VerifiedRefactoring
{
    private protected override Task<Change?> FindAsync(Caret caret) => Task.FromResult(
        caret.Node.FirstAncestorOrSelf<ExpressionStatementSyntax>() is { } statement && CallOf(statement, caret.Model) is { } call && Member.Around(statement, caret.Model) is { Body: { } body } member
            ? call.Name == "Invariant" ? Invariants(member, body) : Conditions(member, caret.World)
            : null);

    private static IMethodSymbol? CallOf(StatementSyntax statement, SemanticModel model) => statement is ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call }
        && model.GetSymbolInfo(call).Symbol is IMethodSymbol { Name: "Requires" or "Ensures" or "Invariant" } method && method.ContainingType.Is("Contract", "System.Diagnostics.Contracts") ? method : null;

    private static Change Conditions(Member member, World world)
    {
        // Requires<TException> is a test at run time, and stays.
        var calls = ForeignAnnotations.CodeContracts(member.Syntax, world).Select(annotation => (annotation, Statement: (StatementSyntax)annotation.Written!.GetSyntax().Parent!))
            .Where(call => CallOf(call.Statement, member.Model) is { IsGenericMethod: false }).ToList();
        var byKind = calls.ToLookup(call => call.annotation.Kind, call => call.annotation.Syntax);
        var promises = byKind["Ensures"].OfType<ExpressionSyntax>().SelectMany(Expressions.Conjuncts).ToLookup(promise => promise.Mentions("v") && !promise.Mentions("old") && member.Syntax is not AccessorDeclarationSyntax);
        List<Edit> edits = [.. member.Require(byKind["Requires"].OfType<ExpressionSyntax>().SelectMany(Expressions.Conjuncts)).Edits];
        foreach (var promise in promises[false]) edits.AddRange(Annotate.On(member.Model, member.Declaration, Annotate.Attribute("Ensures", promise.ToString())));
        if (promises[true].Any()) edits.AddRange(Annotate.On(member.Model, member.Declaration, Annotate.Refinement(promises[true], member.Symbol), "return: "));
        return new("Convert the Code Contracts to annotations", edits.Concat(calls.Select(call => call.Statement.Remove())));
    }

    private static Change? Invariants(Member member, BlockSyntax body)
    {
        if (!member.Symbol.HasAttribute("ContractInvariantMethodAttribute") || member.Syntax.Parent is not TypeDeclarationSyntax type || !body.Statements.All(statement => CallOf(statement, member.Model)?.Name == "Invariant")) return null;
        var edits = body.Statements.Select(statement => ((InvocationExpressionSyntax)((ExpressionStatementSyntax)statement).Expression).ArgumentList.Arguments[0].Expression)
            .SelectMany(condition => Annotate.On(member.Model, type, Annotate.Attribute("Invariant", Quantified(condition).ToString())));
        return new("Convert the Code Contracts to annotations", edits.Append(new(type.SyntaxTree, member.Syntax.FullSpan, "")));
    }

    private static ExpressionSyntax Quantified(ExpressionSyntax condition) => condition.ReplaceNodes(condition.DescendantNodesAndSelf().OfType<InvocationExpressionSyntax>(), (_, call) =>
        call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: ("ForAll" or "Exists") and var name } owner && owner.Expression.ToString().EndsWith("Contract", StringComparison.Ordinal)
            ? Expressions.Parse(call.ArgumentList.Arguments is { Count: 2 } two ? $"{two[0]}.{(name == "ForAll" ? "All" : "Any")}({two[1]})" : $"{(name == "ForAll" ? "Forall" : name)}{call.ArgumentList}").WithTriviaFrom(call)
            : call);
}
