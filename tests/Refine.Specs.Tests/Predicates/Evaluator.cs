using System.Numerics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Specs.Tests.Predicates;

/// <summary>Evaluates a predicate on real values. It shares no code with the analyzer, so the two cannot err together.</summary>
internal static class Evaluator
{
    private static readonly Dictionary<string, Type> Keywords = new()
    {
        ["sbyte"] = typeof(sbyte),
        ["short"] = typeof(short),
        ["int"] = typeof(int),
        ["long"] = typeof(long),
        ["float"] = typeof(float),
        ["double"] = typeof(double),
        ["string"] = typeof(string),
        ["byte[]"] = typeof(byte[]),
    };

    public static object? Evaluate(ExpressionSyntax node, Scope scope) => node switch
    {
        LiteralExpressionSyntax literal => Values.Normalize(literal.Token.Value),
        ParenthesizedExpressionSyntax inner => Evaluate(inner.Expression, scope),
        // Specifications cast only to widen: an enum to its number, an object to its class.
        CastExpressionSyntax cast => Evaluate(cast.Expression, scope),
        ArrayTypeSyntax array when scope.TypeArguments.TryGetValue(array.ElementType.ToString(), out Type? element) => element.MakeArrayType(),
        PredefinedTypeSyntax or ArrayTypeSyntax => Keywords[node.ToString()],
        DefaultExpressionSyntax zero => Values.Normalize(Array.CreateInstance(scope.TypeArguments[zero.Type.ToString()], 1).GetValue(0)),
        IdentifierNameSyntax { Identifier.Text: var name } =>
            scope.Now.TryGetValue(name, out object? value) ? Values.Normalize(value) : Type.GetType("System." + name, throwOnError: true),
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } not => !Holds(not.Operand, scope),
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "-" } minus => Operators.Apply("-", BigInteger.Zero, Evaluate(minus.Operand, scope)),
        BinaryExpressionSyntax binary => Binary(binary, scope),
        ConditionalExpressionSyntax choice => Evaluate(Holds(choice.Condition, scope) ? choice.WhenTrue : choice.WhenFalse, scope),
        IsPatternExpressionSyntax test => Matches(Evaluate(test.Expression, scope), test.Pattern, scope),
        MemberAccessExpressionSyntax access => Members.Read(Target(access.Expression, scope), access.Name.Identifier.Text),
        ElementAccessExpressionSyntax access =>
            Members.Index(Target(access.Expression, scope), Evaluate(access.ArgumentList.Arguments.Single().Expression, scope)),
        InvocationExpressionSyntax call => Functions.Call(call.Expression, [.. call.ArgumentList.Arguments.Select(a => a.Expression)], scope),
        _ => throw new NotSupportedException(node.ToString()),
    };

    public static bool Holds(ExpressionSyntax node, Scope scope) => (bool)Evaluate(node, scope)!;

    public static object Target(ExpressionSyntax node, Scope scope) => Evaluate(node, scope) ?? throw new UndefinedException(readsNull: true);

    private static object Binary(BinaryExpressionSyntax node, Scope scope) => node.OperatorToken.Text switch
    {
        "&&" => Holds(node.Left, scope) && Holds(node.Right, scope),
        "||" => Holds(node.Left, scope) || Holds(node.Right, scope),
        "is" => ((Type)Target(node.Right, scope)).IsInstanceOfType(Evaluate(node.Left, scope)),
        var symbol => Operators.Apply(symbol, Evaluate(node.Left, scope), Evaluate(node.Right, scope)),
    };

    private static bool Matches(object? value, PatternSyntax pattern, Scope scope) => pattern switch
    {
        ConstantPatternSyntax constant => (bool)Operators.Apply("==", value, Evaluate(constant.Expression, scope)),
        BinaryPatternSyntax either when either.Kind() == SyntaxKind.OrPattern =>
            Matches(value, either.Left, scope) || Matches(value, either.Right, scope),
        _ => throw new NotSupportedException(pattern.ToString()),
    };
}
