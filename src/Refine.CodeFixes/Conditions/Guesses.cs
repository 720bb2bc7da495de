using Refine.Analyzer.Semantics;
using static Refine.CodeFixes.Conditions.Expressions;

namespace Refine.CodeFixes.Conditions;

/// <summary>Conditions on entry that often help where the checker cannot say its goal in terms of the inputs. The weaker of two comes first.</summary>
internal static class Guesses
{
    private const int MostConstants = 3, LongestSimple = 60;

    /// <summary>Each guess is some conditions that are tried together.</summary>
    public static IEnumerable<List<ExpressionSyntax>> For(Fault fault, Member entry)
    {
        var searches = fault.Slice.Sources.SelectMany(source => source.DescendantNodesAndSelf()).OfType<InvocationExpressionSyntax>().Select(Found).OfType<ExpressionSyntax>();
        return new[] { OnEntry(searches), OnEntry(fault.Needs) }.Where(guess => guess.Count > 0).Concat(Templates(fault, entry).Select(template => new List<ExpressionSyntax> { Parse(template) }));

        List<ExpressionSyntax> OnEntry(IEnumerable<ExpressionSyntax> needs) =>
            [.. needs.Select(need => fault.Slice.ForAll(fault.Slice.Inlined(need))).Where(need => IsOverInputs(need, fault, entry) && IsBound(need))];
    }

    public static bool IsSimple(ExpressionSyntax condition) => condition.Span.Length <= LongestSimple && !condition.DescendantNodesAndSelf().Any(part => part is ConditionalExpressionSyntax);

    /// <summary>Whether it reads as a bound on the inputs. <c>n / 2 &lt;= n</c> does not, and <c>n &gt;= 0</c> may do as well.</summary>
    public static bool IsBound(ExpressionSyntax condition) => IsSimple(condition) && !IsCircular(condition)
        && !condition.DescendantNodes().Any(part => part.IsKind(SyntaxKind.DivideExpression) || (part.IsKind(SyntaxKind.ModuloExpression) && !condition.IsKind(SyntaxKind.EqualsExpression)));

    /// <summary>Whether it only asks for inputs on which two computations happen to agree, as <c>end - start == end</c> does.</summary>
    public static bool IsCoincidence(ExpressionSyntax condition) => condition.IsKind(SyntaxKind.EqualsExpression) && IsCircular(condition);

    private static bool IsCircular(ExpressionSyntax condition) => condition is BinaryExpressionSyntax { OperatorToken.Text: not ("&&" or "||") } test
        && test.Left.Names().Any(name => name.Parent is not MemberAccessExpressionSyntax && test.Right.Mentions(name.Identifier.ValueText));

    private static ExpressionSyntax? Found(InvocationExpressionSyntax call) =>
        call is { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "IndexOf" or "LastIndexOf" or "Split" } search, ArgumentList.Arguments.Count: > 0 }
            ? Fill("_0.Contains(_1)", search.Expression, call.ArgumentList.Arguments[0].Expression) : null;

    private static bool IsOverInputs(ExpressionSyntax condition, Fault fault, Member entry) => condition.Names().All(name =>
        entry.Parameter(name.Identifier.ValueText) is not null || fault.Model.LookupSymbols(fault.Node.SpanStart, name: name.Identifier.ValueText).FirstOrDefault() is not (ILocalSymbol or IParameterSymbol));

    private static IEnumerable<string> Templates(Fault fault, Member entry)
    {
        List<SyntaxNode> code = entry.Syntax.Contains(fault.Node) ? [.. fault.Slice.Sources, .. fault.Slice.Branches.Select(branch => branch.Test)] : [entry.Syntax];
        var inputs = entry.Parameters.Where(parameter => parameter.RefKind != RefKind.Out && code.Exists(part => part.Mentions(parameter.Name))).Select(parameter => (Name: parameter.ToDisplayString(NameOnly), parameter.Type)).ToList();
        List<string> numbers = [.. inputs.Where(input => input.Type.IsInteger() && input.Type.TypeKind != TypeKind.Enum).Select(input => input.Name)];
        List<string> sizes = [.. inputs.Where(input => Needs.SizeOf(input.Type) is not null).Select(input => $"{input.Name}.{Needs.SizeOf(input.Type)}")];
        List<int> constants = [.. code.SelectMany(part => part.DescendantTokens()).Select(token => token.Value).OfType<int>().Where(number => number > 1).Distinct().Take(MostConstants).OrderBy(number => number)];
        IEnumerable<string>[] families =
        [
            numbers.SelectMany(number => new[] { $"{number} != 0", $"{number} >= 0", $"{number} > 0" }),
            sizes.Select(size => $"{size} > 0"),
            inputs.Where(input => Needs.SizeOf(input.Type) is null && input.Type.ElementType() is not null).Select(input => $"{input.Name}.Any()"),
            from size in sizes from constant in constants select $"{size} % {constant} == 0",
            from size in sizes from constant in constants.Prepend(2) select $"{size} >= {constant}",
            from low in numbers.Concat(sizes) from high in sizes.Concat(numbers) where low != high from sign in new[] { "<=", "<" } select $"{low} {sign} {high}",
            inputs.Where(input => Needs.SizeOf(input.Type.ElementType()) is not null).Select(input => $"{input.Name}.All(x => x.{Needs.SizeOf(input.Type.ElementType())} > 0)"),
            inputs.Where(input => input.Type.ElementType()?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64).SelectMany(input => new[] { "!=", ">=", ">" }.Select(sign => $"{input.Name}.All(x => x {sign} 0)")),
        ];
        return families.SelectMany(family => family);
    }

    private static SymbolDisplayFormat NameOnly { get; } = new(parameterOptions: SymbolDisplayParameterOptions.IncludeName, miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);
}
