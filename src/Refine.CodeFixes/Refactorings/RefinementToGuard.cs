using System.Composition;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Refine.Analyzer.Contracts;

namespace Refine.CodeFixes.Refactorings;

/// <summary>Turns a precondition into a test at run time, for callers that are built without the analyzer.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp, Name = nameof(RefinementToGuard)), Shared]
public sealed class RefinementToGuard : VerifiedRefactoring
{
    private protected override async Task<Change?> FindAsync(Caret caret)
    {
        if (caret.Node.FirstAncestorOrSelf<AttributeSyntax>() is not { Parent: AttributeListSyntax list } attribute || Member.Around(attribute, caret.Model) is not { Start: { } start } member) return null;
        var contract = caret.World.Contracts.Of(member.Symbol);
        var parameter = list.Parent as ParameterSyntax;
        if (parameter?.Modifiers.Any(modifier => modifier.Text is "ref" or "out") == true) return null;
        var written = contract.Parameters.SelectMany(annotations => annotations).Concat(contract.Requires).Where(annotation => annotation.Written?.Span == attribute.Span && !annotation.IsInherited).ToList();
        if (written.Count == 0 || written.Exists(annotation => annotation.IsAboutFunction || annotation.IsForeign || annotation.Kind == "With")) return null;
        var value = parameter is null ? null : Expressions.Parse(parameter.Identifier.Text);
        List<ExpressionSyntax> conditions = [.. written.Select(annotation => Needs.Instance(annotation, value, _ => null, part => caret.Model.TypeAt(start, part))).OfType<ExpressionSyntax>().SelectMany(Expressions.Conjuncts)];

        // The member must not drop out of the verified scope with its last annotation.
        bool staysVerified = caret.World.Scopes.IsMarked(member.Symbol) || contract.Annotations.Any(annotation => !annotation.IsForeign && !written.Contains(annotation));
        List<Edit> around = [Removal(list, attribute), .. Usings.System(caret.Model, attribute), .. staysVerified ? [] : Annotate.On(caret.Model, member.Declaration, "Verify")];
        foreach (bool widen in new[] { false, true })
        {
            List<string> guards = [.. conditions.Select(condition => Guards.Write(condition, member, start, widen))];

            // Code wraps around and predicates do not, so the guards are proved to establish what the annotation said.
            string proof = $"global::Refine.Proof.Assert({SymbolDisplay.FormatLiteral(conditions.All().ToString(), quote: true)});";
            if (await caret.IsHarmlessAsync(new("", around.Concat(member.Prepend([.. guards, proof])))).ConfigureAwait(false))
                return new($"Replace [{attribute}] with a guard", around.Concat(member.Prepend(guards)));
        }
        return null;
    }

    private static Edit Removal(AttributeListSyntax list, AttributeSyntax attribute) => list.Attributes.Count == 1 ? list.Remove()
        : new(list.SyntaxTree, list.Attributes.IndexOf(attribute) is var index && index == 0
            ? TextSpan.FromBounds(attribute.SpanStart, list.Attributes[1].SpanStart) : TextSpan.FromBounds(list.Attributes[index - 1].Span.End, attribute.Span.End), "");
}
