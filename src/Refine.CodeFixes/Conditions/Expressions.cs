namespace Refine.CodeFixes.Conditions;

/// <summary>Builds and rearranges conditions as syntax, with no more parentheses than they need.</summary>
internal static class Expressions
{
    private const int Unary = 12, Primary = 13;

    public static ExpressionSyntax Parse(string text) => SyntaxFactory.ParseExpression(text);

    public static ExpressionSyntax Bare(this ExpressionSyntax expression) => expression is ParenthesizedExpressionSyntax inner ? inner.Expression.Bare() : expression;

    public static bool IsName(this ExpressionSyntax expression, string name) => expression is IdentifierNameSyntax identifier && identifier.Identifier.ValueText == name;

    /// <summary>Whether it is only names and literals, so that it may be evaluated twice.</summary>
    public static bool IsPlain(this ExpressionSyntax expression) =>
        expression.DescendantNodesAndSelf().All(part => part is IdentifierNameSyntax or LiteralExpressionSyntax or MemberAccessExpressionSyntax or ThisExpressionSyntax or ParenthesizedExpressionSyntax or BinaryExpressionSyntax);

    /// <summary>Adds a number, folding it into the constant that the expression is or ends with.</summary>
    public static ExpressionSyntax Plus(this ExpressionSyntax expression, int number) => expression.Bare() switch
    {
        LiteralExpressionSyntax { Token.Value: int value } => Parse(FormattableString.Invariant($"{(long)value + number}")),
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "-", Operand: LiteralExpressionSyntax { Token.Value: int value } } => Parse(FormattableString.Invariant($"{number - (long)value}")),
        BinaryExpressionSyntax { OperatorToken.Text: "+" or "-", Right: LiteralExpressionSyntax { Token.Value: int value and < int.MaxValue } } sum => sum.Left.Plus(number + (sum.OperatorToken.Text == "+" ? value : -value)),
        var other => number == 0 ? other.WithoutTrivia() : Fill(FormattableString.Invariant($"_0 {(number > 0 ? '+' : '-')} {Math.Abs(number)}"), other),
    };

    public static IEnumerable<ExpressionSyntax> Conjuncts(this ExpressionSyntax condition) => Analyzer.Contracts.Conjuncts.Of(condition).Select(Tidy);

    public static ExpressionSyntax All(this IEnumerable<ExpressionSyntax> conditions) => conditions.ToList() is var parts && parts.Count == 1 ? parts[0]
        : Parse(string.Join(" && ", parts.Select(part => part.AsOperandOf(SyntaxKind.LogicalAndExpression))));

    /// <summary>The names that stand by themselves: not those after a dot, nor a lambda's own.</summary>
    public static IEnumerable<IdentifierNameSyntax> Names(this SyntaxNode node) => node.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
        .Where(name => (name.Parent as MemberAccessExpressionSyntax)?.Name != name && name.Parent is not (NameColonSyntax or MemberBindingExpressionSyntax)
            && !name.Ancestors().TakeWhile(outer => outer != node.Parent).Any(outer => outer is SimpleLambdaExpressionSyntax lambda && lambda.Parameter.Identifier.ValueText == name.Identifier.ValueText));

    public static bool Mentions(this SyntaxNode node, string name) => node.Names().Any(identifier => identifier.Identifier.ValueText == name);

    public static ExpressionSyntax Substitute(this ExpressionSyntax expression, string name, ExpressionSyntax value) => expression.Substitute(identifier => identifier.IsName(name) ? value : null);

    public static ExpressionSyntax Substitute(this ExpressionSyntax expression, Func<IdentifierNameSyntax, ExpressionSyntax?> valueOf) => expression.Rewrite(expression.Names(), valueOf);

    /// <summary>Replaces parts that do not overlap. A null leaves the part as it is.</summary>
    public static ExpressionSyntax Rewrite<T>(this ExpressionSyntax expression, IEnumerable<T> parts, Func<T, ExpressionSyntax?> valueOf) where T : ExpressionSyntax =>
        Parse(expression.ReplaceNodes(parts, (part, _) => valueOf(part) is { } value ? Parse(part == expression ? value.ToString() : value.InPlaceOf(part)).WithTriviaFrom(part) : part).ToString());

    /// <summary>The text of an expression that takes the place of another.</summary>
    public static string InPlaceOf(this ExpressionSyntax value, ExpressionSyntax part) => Enclosed(value, part.Parent switch
    {
        BinaryExpressionSyntax outer => Precedence(outer.Kind()) + (outer.Right == part && outer.OperatorToken.Text is not ("&&" or "||") ? 1 : 0),
        PrefixUnaryExpressionSyntax or RangeExpressionSyntax => Primary,
        CastExpressionSyntax or AwaitExpressionSyntax => Unary,
        IsPatternExpressionSyntax => Precedence(SyntaxKind.IsExpression),
        ConditionalExpressionSyntax => 1,
        ParenthesizedExpressionSyntax or CheckedExpressionSyntax or LambdaExpressionSyntax or AssignmentExpressionSyntax or InitializerExpressionSyntax => 0,
        ExpressionSyntax => Primary,
        _ => 0,
    });

    public static string AsOperandOf(this ExpressionSyntax expression, SyntaxKind kind) => Enclosed(expression, Precedence(kind));

    /// <summary>Fills in a pattern, in which <c>_0</c>, <c>_1</c> and so on stand for the parts.</summary>
    public static ExpressionSyntax Fill(string pattern, params ExpressionSyntax[] parts) =>
        Parse(pattern).Substitute(name => name.Identifier.Text is { Length: 2 } hole && hole[0] == '_' && char.IsDigit(hole[1]) ? parts[hole[1] - '0'].Bare() : null);

    /// <summary>The opposite condition. Turning <c>&lt;</c> into <c>&gt;=</c> is wrong for NaN, so the caller says whether one may be compared.</summary>
    public static ExpressionSyntax Negated(this ExpressionSyntax condition, bool mayBeNaN = false) => condition.Bare() switch
    {
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } not => not.Operand.Bare(),
        BinaryExpressionSyntax { OperatorToken.Text: "&&" } both => Parse($"{both.Left.Negated(mayBeNaN).AsOperandOf(SyntaxKind.LogicalOrExpression)} || {both.Right.Negated(mayBeNaN).AsOperandOf(SyntaxKind.LogicalOrExpression)}"),
        BinaryExpressionSyntax { OperatorToken.Text: "||" } either => new[] { either.Left.Negated(mayBeNaN), either.Right.Negated(mayBeNaN) }.All(),
        BinaryExpressionSyntax test when Opposite(test.OperatorToken.Text) is { } sign && (!mayBeNaN || sign is "==" or "!=") => Parse($"{test.Left} {sign} {test.Right}"),
        var other => Fill("!_0", other),
    };

    /// <summary>Turns <c>0 &lt;= v</c> into <c>v &gt;= 0</c>. Without a name, any is the subject.</summary>
    public static ExpressionSyntax WithSubjectFirst(this ExpressionSyntax condition, string? name = null) =>
        condition is BinaryExpressionSyntax test && Opposite(test.OperatorToken.Text) is not null && (name is null ? !test.Left.Names().Any() : test.Right.Mentions(name) && !test.Left.Mentions(name))
            ? Parse($"{test.Right} {string.Concat(test.OperatorToken.Text.Select(c => c switch { '<' => '>', '>' => '<', _ => c }))} {test.Left}") : condition;

    /// <summary>On one line and evenly spaced, however it was written.</summary>
    private static ExpressionSyntax Tidy(ExpressionSyntax expression) => Parse(expression.WithoutTrivia().NormalizeWhitespace(indentation: "", eol: " ").ToString());

    private static string? Opposite(string sign) => sign switch { "<" => ">=", "<=" => ">", ">" => "<=", ">=" => "<", "==" => "!=", "!=" => "==", _ => null };

    private static string Enclosed(ExpressionSyntax expression, int least) => Precedence(expression.Kind()) < least ? $"({expression})" : expression.ToString();

    private static int Precedence(SyntaxKind kind) => kind switch
    {
        SyntaxKind.ConditionalExpression or SyntaxKind.SimpleLambdaExpression or SyntaxKind.ParenthesizedLambdaExpression => 0,
        _ when SyntaxFacts.IsAssignmentExpression(kind) => 0,
        SyntaxKind.CoalesceExpression => 1,
        SyntaxKind.LogicalOrExpression => 2,
        SyntaxKind.LogicalAndExpression => 3,
        SyntaxKind.BitwiseOrExpression => 4,
        SyntaxKind.ExclusiveOrExpression => 5,
        SyntaxKind.BitwiseAndExpression => 6,
        SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression => 7,
        SyntaxKind.LessThanExpression or SyntaxKind.LessThanOrEqualExpression or SyntaxKind.GreaterThanExpression or SyntaxKind.GreaterThanOrEqualExpression
            or SyntaxKind.IsExpression or SyntaxKind.IsPatternExpression or SyntaxKind.AsExpression => 8,
        SyntaxKind.LeftShiftExpression or SyntaxKind.RightShiftExpression or SyntaxKind.UnsignedRightShiftExpression => 9,
        SyntaxKind.AddExpression or SyntaxKind.SubtractExpression => 10,
        SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression or SyntaxKind.ModuloExpression => 11,
        SyntaxKind.UnaryMinusExpression or SyntaxKind.UnaryPlusExpression or SyntaxKind.LogicalNotExpression or SyntaxKind.BitwiseNotExpression or SyntaxKind.IndexExpression
            or SyntaxKind.CastExpression or SyntaxKind.AwaitExpression or SyntaxKind.SwitchExpression => Unary,
        _ => Primary,
    };
}
