using System.Numerics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Refine.Specs.Tests.Predicates.Evaluator;

namespace Refine.Specs.Tests.Predicates;

/// <summary>The calls that are built into the predicate language. Any other call runs the real method.</summary>
internal static class Functions
{
    public static object? Call(ExpressionSyntax callee, ExpressionSyntax[] arguments, Scope scope) => callee is MemberAccessExpressionSyntax member
        ? Method(Target(member.Expression, scope), member.Name.Identifier.Text, arguments, scope)
        : Function(callee.ToString(), arguments, scope);

    private static object? Function(string name, ExpressionSyntax[] arguments, Scope scope) => (name, arguments) switch
    {
        ("old", [var value]) => Evaluate(value, scope.Old),
        ("Fresh", [var value]) => scope.IsFresh(Target(value, scope)),
        ("Implies", [var premise, var conclusion]) => !Holds(premise, scope) || Holds(conclusion, scope),
        ("Forall", [var from, var to, var body]) => Between(from, to, scope).All(Lambda(body, scope)),
        ("Exists", [var from, var to, var body]) => Between(from, to, scope).Any(Lambda(body, scope)),
        ("Slice", [var source, var start, var length]) => Views.Slice((dynamic)Target(source, scope), Int(start, scope), Int(length, scope)),
        ("passes", [var element, var answer]) =>
            Equals(Members.Call(scope.Test!, "Invoke", [Evaluate(element, scope)]), Evaluate(answer, scope)),
        ("selects", [var value]) => Values.Elements(scope.OnEntry["source"])!
            .Select(element => Members.Call(scope.OnEntry["selector"]!, "Invoke", [element]))
            .Any(result => Equals(Evaluate(scope.Selection!.Syntax, scope.With("v", result)), Evaluate(value, scope))),
        _ => throw new NotSupportedException(name),
    };

    private static object? Method(object target, string name, ExpressionSyntax[] arguments, Scope scope) => (name, arguments) switch
    {
        ("Count", []) => new BigInteger(Values.Elements(target)!.Count),
        ("All", [var body]) => Values.Elements(target)!.All(Lambda(body, scope)),
        ("Any", [var body]) => Values.Elements(target)!.Any(Lambda(body, scope)),
        ("Min", [var a, var b]) => BigInteger.Min(Number(a, scope), Number(b, scope)),
        ("Max", [var a, var b]) => BigInteger.Max(Number(a, scope), Number(b, scope)),
        _ => Members.Call(target, name, [.. arguments.Select(argument => Evaluate(argument, scope))]),
    };

    private static BigInteger Number(ExpressionSyntax node, Scope scope) => (BigInteger)Target(node, scope);

    private static int Int(ExpressionSyntax node, Scope scope) => (int)Number(node, scope);

    private static IEnumerable<object?> Between(ExpressionSyntax from, ExpressionSyntax to, Scope scope)
    {
        BigInteger end = Number(to, scope);
        for (BigInteger i = Number(from, scope); i < end; i++) yield return i;
    }

    private static Func<object?, bool> Lambda(ExpressionSyntax node, Scope scope)
    {
        var lambda = (SimpleLambdaExpressionSyntax)node;
        return value => Holds(lambda.ExpressionBody!, scope.Bind(lambda.Parameter.Identifier.Text, value));
    }
}
