using System.Numerics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Refine.Specs.Tests.Predicates;

internal sealed class Predicate(string text)
{
    public ExpressionSyntax Syntax { get; } = SyntaxFactory.ParseExpression(text);

    public IEnumerable<BigInteger> Constants => Syntax.DescendantTokens().Select(token => Values.Normalize(token.Value)).OfType<BigInteger>();

    /// <summary>The truth of the predicate, or null where it reads through a null and so does not apply.</summary>
    public bool? Evaluate(Scope scope)
    {
        try
        {
            return (bool)Evaluator.Evaluate(Syntax, scope)!;
        }
        catch (UndefinedException undefined)
        {
            return undefined.ReadsNull ? null : false;
        }
    }

    public override string ToString() => text;
}
