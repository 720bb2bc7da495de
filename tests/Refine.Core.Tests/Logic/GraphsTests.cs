using Refine.Core.Logic;

namespace Refine.Core.Tests.Logic;

public sealed class GraphsTests
{
    [Fact]
    public void ComponentsAreTheNodesThatReachEachOtherWithTheReachedFirst()
    {
        var random = new Random(1);
        for (int round = 0; round < 300; round++)
        {
            int size = random.Next(1, 14);
            int[][] edges = [.. Enumerable.Range(0, size).Select(_ => Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(size)).ToArray())];
            var components = Graphs.Components([0], node => edges[node]);
            var reached = Reached(edges, 0);
            Assert.Equal(reached.Order(), components.SelectMany(component => component).Order());
            foreach (int from in reached)
            {
                int own = components.FindIndex(component => component.Contains(from));
                Assert.Equal(Reached(edges, from).Where(to => Reached(edges, to).Contains(from)).Order(), components[own].Order());
                Assert.All(edges[from], to => Assert.True(components.FindIndex(component => component.Contains(to)) <= own));
            }
        }
    }

    [Fact]
    public void AComponentStartsWithTheNodeThatWasMetFirst() => Assert.Equal([2, 0, 1], Assert.Single(Graphs.Components<int>([2], node => [(node + 1) % 3])));

    [Fact]
    public void ALongChainNeedsNoStack() => Assert.Equal(200_001, Graphs.Components<int>([200_000], node => node > 0 ? [node - 1] : []).Count);

    private static HashSet<int> Reached(int[][] edges, int start)
    {
        HashSet<int> reached = [start];
        foreach (var _ in edges) reached.UnionWith([.. reached.SelectMany(node => edges[node])]);
        return reached;
    }
}
