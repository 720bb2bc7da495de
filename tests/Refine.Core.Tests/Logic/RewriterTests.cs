using Refine.Core.Logic;
using static Refine.Core.Logic.Terms;
using static Refine.Core.Tests.Support.RandomArithmetic;

namespace Refine.Core.Tests.Logic;

public sealed class RewriterTests
{
    private static readonly Symbol I = new("i", SymbolKind.Bound), J = new("j", SymbolKind.Bound), P = new("p", SymbolKind.Function, Sort.Bool), F = new("f", SymbolKind.Function);

    [Fact]
    public void ReplacesAllAtOnce() => Assert.Equal(Y - (2 * X), Rewriter.Replace(X - (2 * Y), [X, Y], [Y, X]));

    [Fact]
    public void DoesNotLookIntoWhatItPutIn() => Assert.Equal(Apply(F, X + 1), Rewriter.Replace(Apply(F, X), X, X + 1));

    [Fact]
    public void TheNameOfABoundVariableDoesNotMatter() => Assert.Equal(Forall([I], Apply(P, I, X)), Forall([J], Apply(P, J, X)));

    [Fact]
    public void AQuantifierCapturesNothing()
    {
        var replaced = Rewriter.Replace(Forall([I], Apply(P, I, X)), X, I);
        Assert.Equal(Forall([J], Apply(P, J, I)), replaced);
        Assert.NotEqual(Forall([I], Apply(P, I, I)), replaced);
    }

    [Fact]
    public void InstantiatesNestedQuantifiersFromTheOutside()
    {
        var nested = Forall([I], Forall([J], Apply(P, I, J)));
        Assert.Equal(Apply(P, 1, 2), Rewriter.Instantiate(Rewriter.Instantiate(nested, [1]), [2]));
    }

    [Fact]
    public void VisitsASharedPartOnce()
    {
        // As a tree this has 2^200 leaves.
        static Term Tower(Term leaf) => Enumerable.Range(0, 200).Aggregate(leaf, (below, _) => Apply(F, below, below));
        Assert.True(Tower(Y).Equals(Rewriter.Replace(Tower(X), X, Y)));
    }

    [Fact]
    public void SkipsTheBranchThatIsNotTaken()
    {
        var rewriter = new Rewriter(part => part.Equals(X) ? Number(1) : part.Equals(Y) ? throw new InvalidOperationException("The other branch was visited.") : null);
        Assert.Equal(Number(7), rewriter.Rewrite(Ite(X > 0, 7, Y)));
    }

    [Fact]
    public void RefusesATermTooDeepForTheStack()
    {
        var deep = Enumerable.Range(0, 200_000).Aggregate(X, (inner, _) => Apply(F, inner));
        Assert.Throws<InsufficientExecutionStackException>(() => Rewriter.Replace(deep, X, Y));
    }
}
