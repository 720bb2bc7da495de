using Refine.Core.Logic;

namespace Refine.Core.Calculus;

/// <summary>A block, or a loop with its head and the rest of its blocks in order.</summary>
public sealed record Step(Block Head, IReadOnlyList<Step>? Loop)
{
    public IEnumerable<Block> Blocks() => Loop is null ? [Head] : Loop.SelectMany(step => step.Blocks()).Prepend(Head);

    public IReadOnlyList<Symbol> Assigned => field ??= [.. Blocks().SelectMany(block => block.Statements).Select(statement => statement.Target).OfType<Symbol>().Distinct()];
}

/// <summary>The blocks of a body, ordered so that every jump goes forward or to the head of a loop around it.</summary>
public sealed class BlockOrder
{
    private BlockOrder(Block entry)
    {
        Steps = Decompose([entry], null);
        Size = Blocks().Sum(block => block.Statements.Count + 1);
        var depth = new Dictionary<Block, Step?>();
        var outer = new Dictionary<Block, Step?>();
        Record(Steps, null);
        IsIrreducible = Blocks().Any(from => from.Successors().Any(to => depth[to] is { } loop && !Encloses(loop.Head == to ? outer[to] : loop, from)));

        void Record(IReadOnlyList<Step> steps, Step? loop)
        {
            foreach (var step in steps)
            {
                (depth[step.Head], outer[step.Head]) = (step.Loop is null ? loop : step, loop);
                if (step.Loop is not null) Record(step.Loop, step);
            }
        }

        bool Encloses(Step? loop, Block block)
        {
            var around = depth[block];
            while (around is not null && !ReferenceEquals(around, loop)) around = outer[around.Head];
            return ReferenceEquals(around, loop);
        }
    }

    public IReadOnlyList<Step> Steps { get; }

    public int Size { get; }

    /// <summary>Whether a loop can be entered elsewhere than at its head.</summary>
    public bool IsIrreducible { get; }

    public static BlockOrder Of(Block entry) => new(entry);

    public IEnumerable<Block> Blocks() => Steps.SelectMany(step => step.Blocks());

    private static List<Step> Decompose(IEnumerable<Block> roots, HashSet<Block>? within) =>
        [.. Graphs.Components(roots, block => block.Successors().Where(next => within?.Contains(next) != false).Reverse()).AsEnumerable().Reverse().Select(StepOf)];

    private static Step StepOf(List<Block> component)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var head = component[0];
        if (component.Count == 1 && !head.Successors().Contains(head)) return new(head, null);
        HashSet<Block> rest = [.. component.Skip(1)];
        return new(head, Decompose(head.Successors().Where(rest.Contains).Reverse(), rest));
    }
}
