using System.Globalization;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Analyzer.Contracts;

/// <summary>Reads the annotations of other libraries as predicates.</summary>
internal static class ForeignAnnotations
{
    public static string? Translate(INamedTypeSymbol type, string kind, IReadOnlyList<object?> arguments)
    {
        string[] numbers = [.. arguments.Where(argument => argument is int or long or ulong or double).Select(Print)];
        return (Types.NameOf(type.ContainingNamespace), kind, numbers.Length) switch
        {
            ("JetBrains.Annotations", "NonNegativeValue", _) => "v >= 0",
            ("JetBrains.Annotations", "ValueRange", 1) => $"v == {numbers[0]}",
            ("JetBrains.Annotations", "ValueRange", 2) => $"{numbers[0]} <= v && v <= {numbers[1]}",
            ("System.ComponentModel.DataAnnotations", _, _) => (kind, numbers.Length) switch
            {
                ("Range", 2) => $"{numbers[0]} {Order("MinimumIsExclusive")} v && v {Order("MaximumIsExclusive")} {numbers[1]}",
                ("MinLength", 1) => $"v.Count() >= {numbers[0]}",
                ("MaxLength", 1) when numbers[0] != "-1" => $"v.Count() <= {numbers[0]}",
                ("Length", 2) => $"{numbers[0]} <= v.Count() && v.Count() <= {numbers[1]}",
                ("StringLength", 1) => $"{Print(Named("MinimumLength") ?? 0)} <= v.Length && v.Length <= {numbers[0]}",
                _ => null,
            },
            _ => null,
        };

        object? Named(string name) => arguments.OfType<(string Name, object? Value)>().FirstOrDefault(argument => argument.Name == name).Value;

        string Order(string exclusive) => Named(exclusive) is true ? "<" : "<=";
    }

    /// <summary>The <c>Contract.Requires</c> and <c>Contract.Ensures</c> calls with which a body begins.</summary>
    public static IEnumerable<Annotation> CodeContracts(SyntaxNode? declaration, World world)
    {
        var statements = (declaration as BaseMethodDeclarationSyntax)?.Body?.Statements ?? (declaration as AccessorDeclarationSyntax)?.Body?.Statements ?? default;
        foreach (var statement in statements)
        {
            if (statement is not ExpressionStatementSyntax { Expression: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Requires" or "Ensures" } name, ArgumentList.Arguments: { Count: > 0 } arguments } call }
                || world.ModelOf(call.SyntaxTree).GetSymbolInfo(call).Symbol?.ContainingType.Is("Contract", "System.Diagnostics.Contracts") != true)
            {
                yield break;
            }
            var condition = arguments[0].Expression;
            var special = condition.DescendantNodesAndSelf().OfType<InvocationExpressionSyntax>().Where(inner => inner.Expression is MemberAccessExpressionSyntax { Expression: var owner } && owner.ToString().EndsWith("Contract", StringComparison.Ordinal));
            string text = condition.ReplaceNodes(special, (_, inner) => Microsoft.CodeAnalysis.CSharp.SyntaxFactory.ParseExpression(((MemberAccessExpressionSyntax)inner.Expression).Name.Identifier.ValueText switch
            {
                "Result" => "v",
                "OldValue" => $"old{inner.ArgumentList}",
                "ValueAtReturn" => $"{inner.ArgumentList.Arguments.FirstOrDefault()?.Expression}",
                "ForAll" => inner.ArgumentList.Arguments is { Count: 2 } two ? $"{two[0]}.All({two[1]})" : $"Forall{inner.ArgumentList}",
                "Exists" => inner.ArgumentList.Arguments is { Count: 2 } two ? $"{two[0]}.Any({two[1]})" : $"Exists{inner.ArgumentList}",
                _ => inner.ToString(),
            })).ToString();
            yield return new(name.Name.Identifier.ValueText, [text]) { IsForeign = true, Written = call.GetReference() };
        }
    }

    private static string Print(object? number) => number switch
    {
        double.PositiveInfinity => "double.PositiveInfinity",
        double.NegativeInfinity => "double.NegativeInfinity",
        double real => real.ToString("R", CultureInfo.InvariantCulture) + "d",
        _ => Convert.ToString(number, CultureInfo.InvariantCulture),
    };
}
