using Refine.Analyzer.Semantics;
using static Refine.CodeFixes.Conditions.Expressions;

namespace Refine.CodeFixes.Conditions;

/// <summary>Translates between conditions and the statements that throw unless they hold.</summary>
internal static class Guards
{
    private const string Range = "ArgumentOutOfRangeException";

    /// <summary>Each helper with what holds after it. Those that compare with zero come first.</summary>
    private static readonly (string Name, string Sign, string? Other)[] Helpers =
    [
        ("ThrowIfNegative", ">=", "0"), ("ThrowIfNegativeOrZero", ">", "0"), ("ThrowIfZero", "!=", "0"),
        ("ThrowIfLessThan", ">=", null), ("ThrowIfLessThanOrEqual", ">", null), ("ThrowIfGreaterThan", "<=", null), ("ThrowIfGreaterThanOrEqual", "<", null),
        ("ThrowIfEqual", "!=", null), ("ThrowIfNotEqual", "==", null),
    ];

    /// <param name="widen">Whether to compute in <c>long</c>, since a condition's arithmetic does not wrap around and a statement's does.</param>
    public static string Write(ExpressionSyntax condition, Member member, int position, bool widen = false)
    {
        var subject = member.SubjectOf(condition);
        var code = widen ? Widened(condition) : condition;
        var test = subject is null ? null : code.WithSubjectFirst(subject.Name) as BinaryExpressionSyntax;
        bool isRange = test is not null && test.Left.IsName(subject!.Name) && subject.Type.IsValueType;
        if (isRange && subject!.Type.IsInteger() && subject.Type.TypeKind != TypeKind.Enum && member.Model.Compilation.ClassifyConversion(member.Model.TypeAt(position, test!.Right) ?? subject.Type, subject.Type).IsImplicit)
        {
            var (sign, other) = (test.OperatorToken.Text, test.Right.ToString()) is var written && written is (">=", "1") ? (">", "0") : written;
            var helper = Helpers.FirstOrDefault(helper => helper.Sign == sign && (helper.Other ?? other) == other);
            if (helper.Name is not null && member.Model.Compilation.GetTypeByMetadataName($"System.{Range}")?.GetMembers(helper.Name).IsEmpty == false)
                return $"{Range}.{helper.Name}({test.Left}{(helper.Other is null ? $", {other}" : "")});";
        }
        string message = SymbolDisplay.FormatLiteral($"Expected {condition}.", quote: true);
        var blamed = (subject ?? member.Parameters.LastOrDefault(parameter => condition.Mentions(parameter.Name)))?.Name is { } name ? condition.Names().First(identifier => identifier.IsName(name)) : null;
        string exception = blamed is null ? $"InvalidOperationException({message})" : isRange ? $"{Range}(nameof({blamed}), {message})" : $"ArgumentException({message}, nameof({blamed}))";
        return $"if ({member.Model.Opposite(position, code)}) throw new {exception};";
    }

    /// <summary>What holds after a statement that does nothing but throw otherwise. Null if it is no such guard.</summary>
    public static ExpressionSyntax? Read(StatementSyntax statement, SemanticModel model)
    {
        if (statement is IfStatementSyntax { Else: null } test && (test.Statement is BlockSyntax { Statements.Count: 1 } block ? block.Statements[0] : test.Statement) is ThrowStatementSyntax)
            return model.Opposite(statement.SpanStart, test.Condition);
        if (statement is not ExpressionStatementSyntax { Expression: InvocationExpressionSyntax { ArgumentList.Arguments: { Count: > 0 } arguments } call } || arguments.Any(argument => argument.NameColon is not null)
            || model.GetSymbolInfo(call).Symbol is not IMethodSymbol { ContainingType.Name: Range } method || !method.Parameters[0].Type.IsInteger()) return null;
        var helper = Helpers.FirstOrDefault(helper => helper.Name == method.Name);
        return helper.Name is null ? null : Fill($"_0 {helper.Sign} _1", arguments[0].Expression, helper.Other is null ? arguments[1].Expression : Parse(helper.Other));
    }

    public static ExpressionSyntax Opposite(this SemanticModel model, int position, ExpressionSyntax condition) => condition.Negated(mayBeNaN: condition.DescendantNodesAndSelf().OfType<BinaryExpressionSyntax>()
        .Where(test => test.OperatorToken.Text is "<" or "<=" or ">" or ">=").SelectMany(test => new[] { test.Left, test.Right })
        .Any(side => model.TypeAt(position, side) is not { } type || !(type.SpecialType is >= SpecialType.System_Char and <= SpecialType.System_Decimal || type.TypeKind == TypeKind.Enum)));

    private static ExpressionSyntax Widened(ExpressionSyntax condition) => condition.Rewrite(
        condition.DescendantNodes().OfType<BinaryExpressionSyntax>().Where(sum => sum.OperatorToken.Text is "+" or "-" or "*" && sum.Left.Bare() is not BinaryExpressionSyntax).Select(sum => sum.Left),
        operand => Fill("(long)_0", operand));
}
