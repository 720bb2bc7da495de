using System.Text.RegularExpressions;

namespace Refine.CodeFixes.Conditions;

/// <summary>Reads the conditions that the checker attaches to a diagnostic.</summary>
internal static class Advised
{
    private static readonly (string Digits, string Named)[] Limits =
    [
        (">= -2147483647", "> int.MinValue"), ("<= 2147483646", "< int.MaxValue"), ("-2147483648", "int.MinValue"), ("2147483647", "int.MaxValue"),
        (">= -9223372036854775807", "> long.MinValue"), ("<= 9223372036854775806", "< long.MaxValue"), ("-9223372036854775808", "long.MinValue"), ("9223372036854775807", "long.MaxValue"),
    ];

    public static string? Property(this Diagnostic diagnostic, string name) => diagnostic.Properties.TryGetValue(name, out string? text) ? text : null;

    public static List<ExpressionSyntax> Conditions(this Diagnostic diagnostic, string property) => diagnostic.Property(property) is { } text
        ? [.. Expressions.Parse(Limits.Aggregate(text, (current, limit) => Regex.Replace(current, $@"(?<!\d){limit.Digits}(?!\d| [-+*])", limit.Named))).Conjuncts()] : [];
}
