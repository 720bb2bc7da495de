using Refine.Core.Horn;
using Refine.Core.Logic;
using Refine.Core.Tests.Support;
using static Refine.Core.Logic.Terms;
using static Refine.Core.Tests.Support.RandomArithmetic;
using Path = Refine.Core.Horn.Path;

namespace Refine.Core.Tests.Horn;

/// <summary>The prover that answers before the solver is asked.</summary>
public sealed class ProverTests
{
    [Fact]
    public void ChainsBoundsAndSeesThatAStepBelowABoundDoesNotWrap()
    {
        var next = Wrap(X + 1, Interval.Int32);
        Assert.True(Proves(next <= Y & next > 0, X >= 0, X < Y));
        Assert.False(Proves(next > 0, X >= 0, X <= Y));
    }

    [Fact]
    public void ARemainderIsNotNegativeOnlyIfItsDividendIsNot()
    {
        Assert.True(Proves(Remainder(X, Y) < Y, Y > 0));
        Assert.True(Proves(Remainder(X, Y) >= 0, Y > 0, X >= 0));
        Assert.False(Proves(Remainder(X, Y) >= 0, Y > 0));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void NothingThatSomeValuesBreakIsProved(bool isLinear)
    {
        var (random, proved) = (new RandomArithmetic(seed: 6, isLinear), 0);
        for (int round = 0; round < 4000; round++)
        {
            var (expression, other, x, y) = (random.Next(1 + (round % 3)), random.Next(round % 2), random.Value(), random.Value());
            if (Run(expression, x, y) is not { } value || Run(other, x, y) is not { } bound) continue;

            // Every fact holds at x and y, so no goal that fails there follows.
            System.Numerics.BigInteger slack = round % 5;
            Term[] facts = [X >= x - slack, X <= x + slack, Y >= y - slack, Y <= y + slack, x < y ? X < Y : X >= Y, value <= bound ? expression.Term <= other.Term : expression.Term > other.Term];
            Assert.All([expression.Term < value, expression.Term > value, other.Term < bound, other.Term > bound], goal => Assert.False(Proves(goal, facts), $"{expression.Text} and {other.Text} at x = {x}, y = {y}"));
            if (Proves(expression.Term <= value + (100 * slack), facts)) proved++;
        }
        Assert.InRange(proved, 1000, int.MaxValue);
    }

    private static bool Proves(Term goal, params Term[] facts) => new Prover(default).Proves(facts.Aggregate(Path.Empty, (path, fact) => path.With(fact)), goal);
}
