using System.Numerics;
using Refine.Core.Logic;
using Refine.Core.Tests.Support;
using static Refine.Core.Logic.Terms;
using static Refine.Core.Tests.Support.RandomArithmetic;

namespace Refine.Core.Tests.Logic;

public sealed class TermsTests
{
    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void ASimplifiedTermHasTheValueThatCSharpComputesWithinItsBounds(int seed, bool isLinear)
    {
        var random = new RandomArithmetic(seed, isLinear);
        for (int round = 0; round < 2500; round++)
        {
            var (expression, x, y) = (random.Next(1 + (round % 4)), random.Value(), random.Value());
            if (Run(expression, x, y) is not { } expected) continue;

            // One variable at a time, so that half-known terms are simplified too.
            var actual = Rewriter.Replace(Rewriter.Replace(expression.Term, X, x), Y, y);
            Assert.True(actual.Number == expected, $"{expression.Text} at x = {x}, y = {y} is {expected}, not {actual}");
            Assert.True(BoundsOf(expression.Term)?.Contains(expected) != false, $"{expression.Text} at x = {x}, y = {y} is outside {BoundsOf(expression.Term)}");
        }
    }

    [Fact]
    public void EqualPolynomialsAreEqualTerms()
    {
        Assert.Equal(X + Y, Y + X);
        Assert.Equal((X + 1) * (Y - 1), (Y * X) - X + Y - 1);
        Assert.Equal(Number(0), (2 * X) - X - X);
        Assert.NotEqual(X - Y, Y - X);
    }

    [Fact]
    public void ConnectivesDropWhatCannotMatter()
    {
        Term p = X < Y, q = Eq(X, 3);
        Assert.Equal(p, !!p);
        Assert.Equal(p & q, And(True, p, q, p));
        Assert.Equal(False, And(q, p, !q));
        Assert.Equal(True, p | !p);
        Assert.Equal(Ite(q, X, Y), Ite(!q, Y, X));
    }

    [Fact]
    public void AWrapThatCannotHappenIsLeftOut()
    {
        Assert.Equal(Length(X) + 1, Wrap(Length(X) + 1, Interval.Int32));
        Assert.NotEqual(X + 1, Wrap(X + 1, Interval.Int32));
    }

    [Fact]
    public void LiteralsOfDifferentKindsAreDifferentTerms()
    {
        Term[] terms = [Number(1), Literal("1"), Literal(1.0), Literal(1m), Literal(0.0), Literal(-0.0), Literal(""), Literal("\0"), Number(0), Number(BigInteger.One << 64), Number(-(BigInteger.One << 64))];
        Assert.Equal(terms.Length, terms.Distinct().Count());
    }

    [Fact]
    public void AReadGivesWhatWasLastStoredThereWhateverTheAliasing()
    {
        var random = new Random(3);
        Region[] regions = [new("a", RegionKind.Element), new("b", RegionKind.Element)];
        Term[] names = [.. Enumerable.Range(0, 4).Select(i => Programs.Constant($"c{i}"))];
        for (int round = 0; round < 500; round++)
        {
            Term[] values = [.. names.Select(_ => Number(random.Next(1, 3)))];
            Term heap = new Symbol("heap", SymbolKind.Constant, Sort.Heap);
            var stores = Enumerable.Range(0, 6).Select(value => (Region: regions[random.Next(2)], Target: random.Next(4), Index: random.Next(4), Value: value)).ToList();
            heap = stores.Aggregate(heap, (before, store) => Store(store.Region, before, names[store.Target], names[store.Index], store.Value));

            var (region, target, index, _) = stores[0];
            int expected = stores.Last(store => store.Region == region && values[store.Target].Equals(values[target]) && values[store.Index].Equals(values[index])).Value;
            Assert.Equal(Number(expected), Rewriter.Replace(UnfoldAll(Select(region, heap, names[target], names[index])), names, values));
        }

        static Term UnfoldAll(Term term) => new Rewriter(part => part.Op == Op.Select && Unfold(part) is { } unfolded ? UnfoldAll(unfolded) : null).Rewrite(term);
    }
}
