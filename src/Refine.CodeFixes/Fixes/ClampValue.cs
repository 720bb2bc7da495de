using Microsoft.CodeAnalysis.Operations;
using Refine.Analyzer.Semantics;

namespace Refine.CodeFixes.Fixes;

/// <summary>Keeps an amount, such as a count or a delay, within its bound. An index or a divisor is never clamped: the nearest one is just another wrong one.</summary>
internal sealed class ClampValue : IFix
{
    private static readonly string[] Positions = ["index", "start", "offset", "position", "from"];

    public bool Handles(string id) => id is "REF001" or "REF002" or "REF003" or "REF006";

    public Task<Change?> FindAsync(Fault fault) => fault.FirstThatWorksAsync(fault.Node is ExpressionSyntax value && IsAmount(fault.Model, value) && (fault.Diagnostic.Id != "REF002" || value.IsPlain()) ? Candidates(fault, value) : []);

    private static bool IsAmount(SemanticModel model, ExpressionSyntax value) => model.GetTypeInfo(value).Type.IsInteger() && !model.GetConstantValue(value).HasValue && value.Parent?.Parent is not BracketedArgumentListSyntax
        && !(model.GetOperation(value.Parent!) is IArgumentOperation { Parameter.Name: var name } && Positions.Any(word => name.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0));

    private static IEnumerable<Change> Candidates(Fault fault, ExpressionSyntax value)
    {
        foreach (var need in fault.Needs.OfType<BinaryExpressionSyntax>().Where(need => need.OperatorToken.Text is "<" or "<=" or ">" or ">="))
        {
            bool isLeft = need.Left.Bare().IsEquivalentTo(value.Bare(), topLevel: false);
            if (!isLeft && !need.Right.Bare().IsEquivalentTo(value.Bare(), topLevel: false)) continue;
            bool isLower = need.OperatorToken.Text[0] == '>' == isLeft;
            var bound = (isLeft ? need.Right : need.Left).WithoutTrivia().Plus(need.OperatorToken.Text.Length == 2 ? 0 : isLower ? 1 : -1);

            // -1 tends to mean "none" or "for ever", so 0 is the bound that is meant.
            string call = $"Math.{(isLower ? "Max" : "Min")}({(isLower && bound.ToString() == "-1" ? "0" : bound)}, ";
            yield return new($"Use '{call}{value})'", Usings.System(fault.Model, value).Concat(Edit.Surround(value, call, ")")));
        }
    }
}
