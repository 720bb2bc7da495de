using Refine.Analyzer.Semantics;
using static Refine.CodeFixes.Conditions.Expressions;

namespace Refine.CodeFixes.Fixes;

/// <summary>Writes the metric of a recursion or a loop that the checker did not guess, or marks a callee as ending.</summary>
internal sealed class AddDecreases : IFix
{
    private const int MostTried = 20;

    public bool Handles(string id) => id == "REF011";

    public async Task<Change?> FindAsync(Fault fault)
    {
        if (Member.Around(fault.Node, fault.Model) is not { } member) return null;
        if (fault.Node is StatementSyntax loop) return await fault.FirstThatWorksAsync(ForLoop(fault.Model, loop).Take(MostTried)).ConfigureAwait(false);
        if (fault.Model.GetSymbolInfo(fault.Node).Symbol?.OriginalDefinition is IMethodSymbol callee && !fault.World.Calls.AreInOneCycle(member.Symbol, callee))
        {
            return callee.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is { } syntax && fault.Solution.GetDocument(syntax.SyntaxTree) is { } document && await document.GetSemanticModelAsync().ConfigureAwait(false) is { } model
                ? await fault.FirstThatWorksAsync([new($"Add [Terminates] to '{callee.Name}'", Annotate.On(model, syntax, "Terminates"))]).ConfigureAwait(false) : null;
        }
        List<string> sizes = [.. member.Parameters.Select(parameter => parameter.Type.IsInteger() ? parameter.Name : Needs.SizeOf(parameter.Type) is { } size ? $"{parameter.Name}.{size}" : null).OfType<string>()];
        return await fault.FirstThatWorksAsync(Metrics(fault.Model, member.Syntax, sizes).Take(MostTried).Select(metric => Annotate.Attribute("Decreases", metric))
            .Select(attribute => new Change($"Add [{attribute}]", Annotate.On(fault.Model, member.Declaration, attribute)))).ConfigureAwait(false);
    }

    private static IEnumerable<Change> ForLoop(SemanticModel model, StatementSyntax loop)
    {
        if (loop.ChildNodes().OfType<BlockSyntax>().FirstOrDefault() is not { Statements.Count: > 0 } body || model.AnalyzeDataFlow(body) is not { Succeeded: true } flow) return [];
        List<string> changing = [.. flow.WrittenInside.Where(variable => !flow.VariablesDeclared.Contains(variable) && variable.ValueType().IsInteger()).Select(variable => variable.Name)];
        return Metrics(model, loop, changing).Select(metric => $"Proof.Decreases({string.Join(", ", metric)})")
            .Select(call => new Change($"Add '{call}'", Usings.Refine(model, loop).Append(body.Statements[0].Precede(call + ";"))));
    }

    /// <summary>The distances that the code's comparisons measure, then sums and orders of the quantities.</summary>
    private static IEnumerable<string[]> Metrics(SemanticModel model, SyntaxNode code, List<string> sizes)
    {
        var distances =
            from test in code.DescendantNodes().OfType<BinaryExpressionSyntax>()
            where test.OperatorToken.Text is "<" or "<=" or ">" or ">=" or "==" or "!=" && model.GetTypeInfo(test.Left).Type.IsInteger() && test.Right.ToString() != "0"
            from pattern in new[] { "_1 - _0", "_0 - _1" }
            select Fill(pattern, test.Left, test.Right).ToString();
        var sums = sizes.SelectMany((first, i) => sizes.Skip(i + 1).Select(second => $"{first} + {second}")).Concat(sizes.Count > 2 ? [string.Join(" + ", sizes)] : []);
        List<string[]> orders = sizes.Count > 1 ? [[.. sizes], [.. Enumerable.Reverse(sizes)]] : [];
        return sizes.Concat(distances).Concat(sums).Distinct().Select(metric => new[] { metric }).Concat(orders);
    }
}
