using Refine.Core.Horn;
using Refine.Core.Logic;
using static Refine.Core.Logic.Terms;
using static Refine.Core.Tests.Support.Programs;
using Path = Refine.Core.Horn.Path;

namespace Refine.Core.Tests.Horn;

public sealed class SlicerTests
{
    private static readonly Term A = Constant("a"), B = Constant("b"), C = Constant("c"), D = Constant("d");

    [Fact]
    public void KeepsWhatIsLinkedToTheGoalNearestFirst() => Assert.Equal([A < B, B < C, C > 0], Slice(A > 5, C > 0, D > 0, A < B, B < C));

    [Fact]
    public void KeepsAContradiction() => Assert.Equal([False], Slice(A > 5, B > 0, False));

    [Fact]
    public void TheObjectItselfDoesNotLinkItsFields()
    {
        Term self = new Symbol("this", SymbolKind.Constant) { Display = "this" }, heap = new Symbol("heap", SymbolKind.Constant, Sort.Heap);
        Term Field(string name) => Select(new(name, RegionKind.Field), heap, self);
        Assert.Equal([Field("count") > A], Slice(Field("count") > 0, Field("count") > A, Field("other") > B));
    }

    [Fact]
    public void AReadIsLinkedToWhatMayHaveBeenStoredThere()
    {
        var field = new Region("count", RegionKind.Field);
        var heap = Store(field, new Symbol("heap", SymbolKind.Constant, Sort.Heap), A, Slot, C);
        Assert.Equal([C > 0], Slice(Select(field, heap, B) > 0, C > 0, D > 0));
    }

    private static List<Term> Slice(Term goal, params Term[] facts) => new Slicer(_ => []).Slice(facts.Aggregate(Path.Empty, (path, fact) => path.With(fact)), goal);
}
