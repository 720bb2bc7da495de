using System.Text.RegularExpressions;

namespace Refine.CodeFixes.Editing;

/// <summary>Writes conditions as attributes, with a built-in alias where one fits.</summary>
internal static class Annotate
{
    /// <summary>The attribute, without brackets, that says all of some conjuncts over <c>v</c>.</summary>
    public static string Refinement(IEnumerable<ExpressionSyntax> conjuncts, ISymbol target)
    {
        List<string> parts = [.. conjuncts.Select(conjunct => conjunct.WithSubjectFirst("v").ToString()).Distinct().OrderBy(part => !part.StartsWith("v >", StringComparison.Ordinal))];
        string predicate = string.Join(" && ", parts.Select(part => parts.Count > 1 ? Expressions.Parse(part).AsOperandOf(SyntaxKind.LogicalAndExpression) : part));
        var present = (target as IMethodSymbol)?.GetReturnTypeAttributes() ?? target.GetAttributes();
        return Alias(predicate, Analyzer.Semantics.Types.IsInteger(target.ValueType())) is { } alias && !present.Any(other => other.AttributeClass?.Name == alias.Split('(')[0] + "Attribute")
            ? alias : Attribute("Refine", predicate);
    }

    public static string Attribute(string name, params string[] arguments) => $"{name}({string.Join(", ", arguments.Select(argument => SymbolDisplay.FormatLiteral(argument, quote: true)))})";

    /// <summary>Puts an attribute after those that a declaration has. The target is empty, or such as <c>return: </c>.</summary>
    public static IEnumerable<Edit> On(SemanticModel model, SyntaxNode declaration, string attribute, string target = "")
    {
        var lists = declaration.ChildNodes().OfType<AttributeListSyntax>().ToList();
        var first = declaration.ChildNodesAndTokens().First(child => child.AsNode() is not AttributeListSyntax);
        var edit = declaration is ParameterSyntax && lists.LastOrDefault() is { Target: null } last && target.Length == 0 ? Edit.Insert(last.SyntaxTree, last.Attributes.Span.End, $", {attribute}")
            : Edit.Insert(declaration.SyntaxTree, first.SpanStart, $"[{target}{attribute}]{(declaration is ParameterSyntax ? " " : declaration.Separator())}");
        return Usings.Refine(model, declaration).Append(edit);
    }

    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol switch
    {
        IParameterSymbol parameter => parameter.Type,
        ILocalSymbol local => local.Type,
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        IMethodSymbol method => method.ReturnType,
        _ => null,
    };

    private static string? Alias(string predicate, bool isInteger) => predicate switch
    {
        "v >= 0" => "NonNegative",
        "v > 0" => "Positive",
        "v >= 1" when isInteger => "Positive",
        "v > -1" when isInteger => "NonNegative",
        "v != 0" => "NonZero",
        _ when Regex.IsMatch(predicate, @"^v\.(Length|Count|Count\(\)) (> 0|>= 1|!= 0)$") => "NonEmpty",
        _ when Regex.Match(predicate, @"^v >= 0 && v < (\w+)\.(Length|Count)$") is { Success: true } index => $"IndexOf(nameof({index.Groups[1]}))",
        _ when isInteger && Regex.Match(predicate, @"^v >(=?) (-?\d{1,18}) && v <(=?) (-?\d{1,18})$") is { Success: true } range =>
            FormattableString.Invariant($"InRange({Bound(range.Groups[2]) + 1 - range.Groups[1].Length}, {Bound(range.Groups[4]) - 1 + range.Groups[3].Length})"),
        _ => null,
    };

    private static long Bound(Group digits) => long.Parse(digits.Value, System.Globalization.CultureInfo.InvariantCulture);
}
