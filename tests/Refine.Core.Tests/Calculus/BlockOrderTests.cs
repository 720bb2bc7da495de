using Refine.Core.Calculus;
using Refine.Core.Logic;
using static Refine.Core.Tests.Support.Programs;
using Assert = Xunit.Assert;

namespace Refine.Core.Tests.Calculus;

public sealed class BlockOrderTests
{
    private static readonly Symbol I = Variable("i"), J = Variable("j");

    [Fact]
    public void EveryJumpGoesForwardOrToTheHeadOfALoopAroundIt()
    {
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            Block[] blocks = [.. Enumerable.Range(0, random.Next(1, 12)).Select(_ => new Block(null))];
            Block Any() => blocks[random.Next(blocks.Length)];
            foreach (var block in blocks) block.Exit = random.Next(6) switch { 0 => new Return(0), < 3 => new Jump(Any()), _ => new Branch(I, Any(), Any()) };

            var order = BlockOrder.Of(blocks[0]);
            List<Block> sequence = [.. order.Blocks()];
            Assert.Same(blocks[0], sequence[0]);
            Assert.Distinct(sequence);
            foreach (var from in sequence)
                Assert.All(from.Successors(), to => Assert.True(sequence.IndexOf(to) > sequence.IndexOf(from) || Loops(order.Steps).Any(loop => loop.Head == to && loop.Blocks().Contains(from))));
        }
    }

    [Fact]
    public void ALoopAssignsWhatItsInnerLoopsDo()
    {
        var outer = new Block(null);
        var inner = While(J, [new Assign(J, 0)], BlockOf(new Jump(outer), new Assign(I, 0)));
        outer.Exit = new Branch(I, inner, BlockOf(new Return(0), new Assign(Variable("after"), 0)));
        var order = BlockOrder.Of(outer);
        Assert.Equal(["i j", "j"], Loops(order.Steps).Select(loop => string.Join(' ', loop.Assigned.Select(variable => variable.Name).Order())));
        Assert.False(order.IsIrreducible);
    }

    [Fact]
    public void ALoopWithTwoWaysInIsIrreducible()
    {
        var first = new Block(null);
        var second = BlockOf(new Jump(first));
        first.Exit = new Jump(second);
        Assert.True(BlockOrder.Of(BlockOf(new Branch(I, first, second))).IsIrreducible);
    }

    [Fact]
    public void AHandlerComesAfterTheBlocksThatItGuards()
    {
        var handler = BlockOf(new Return(1));
        var second = BlockOf(handler, new Return(0));
        var first = BlockOf(handler, new Jump(second));
        Assert.Equal([first, second, handler], BlockOrder.Of(first).Blocks());
    }

    private static IEnumerable<Step> Loops(IEnumerable<Step> steps) => steps.Where(step => step.Loop is not null).SelectMany(step => Loops(step.Loop!).Prepend(step));
}
