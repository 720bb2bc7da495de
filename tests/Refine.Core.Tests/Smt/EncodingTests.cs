using Refine.Core.Logic;
using Refine.Core.Smt;
using Refine.Core.Tests.Support;
using static Refine.Core.Logic.Terms;
using static Refine.Core.Tests.Support.RandomArithmetic;

namespace Refine.Core.Tests.Smt;

/// <summary>Compares what the solver makes of a term with what C# computes.</summary>
public sealed class EncodingTests : IDisposable
{
    private readonly ISolver _solver = SolverPool.Rent(TestSolver.Settings);

    public void Dispose() => _solver.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void NoLemmaRulesOutTheRealValue(bool isThorough)
    {
        var random = new RandomArithmetic(seed: 4);
        for (int round = 0; round < 200; round++)
        {
            var (expression, x, y) = (random.Next(1 + (round % 2)), random.Value(), random.Value());
            if (Run(expression, x, y) is not { } value) continue;
            var answer = Ask(isThorough ? Precision.Thorough : Precision.Quick, Eq(X, x), Eq(Y, y), Eq(expression.Term, value));
            Assert.True(answer == Answer.Satisfiable, $"{expression.Text} at x = {x}, y = {y} is {value}, but the solver says {answer}");
        }
    }

    [Fact]
    public void LinearArithmeticAllowsTheRealValueAndNoOther()
    {
        var random = new RandomArithmetic(seed: 5, isLinear: true);
        for (int round = 0; round < 200; round++)
        {
            var (expression, x, y) = (random.Next(1 + (round % 3)), random.Value(), random.Value());
            if (Run(expression, x, y) is not { } value) continue;
            Answer With(Term claim) => Ask(Precision.Quick, Eq(X, x), Eq(Y, y), claim);
            Assert.True((With(Eq(expression.Term, value)), With(!Eq(expression.Term, value))) == (Answer.Satisfiable, Answer.Unsatisfiable), $"{expression.Text} at x = {x}, y = {y} is {value}");
        }
    }

    [Fact]
    public void NoNameOrStringReachesTheSolver()
    {
        const string Hostile = "|) (assert false) ;\n\"";
        Term Claim(string text) => Eq(Apply(new(text, SymbolKind.Function), Literal(text)), 1);
        Assert.Equal(Encode(Precision.Quick, Claim(new('a', Hostile.Length))).Text.Count(c => c == '\n'), Encode(Precision.Quick, Claim(Hostile)).Text.Count(c => c == '\n'));
        Assert.DoesNotMatch("[|;\"]|assert false", Encode(Precision.Quick, Claim(Hostile)).Text);
        Assert.Equal(Answer.Satisfiable, Ask(Precision.Quick, Claim(Hostile)));
    }

    private static Problem Encode(Precision precision, params Term[] facts)
    {
        var query = new Query(precision, new(), _ => True, default);
        foreach (var fact in facts) query.Assert(fact);
        return query.Close();
    }

    private Answer Ask(Precision precision, params Term[] facts) => new Conversation(_solver, new(1), default).Solve(Encode(precision, facts));
}
