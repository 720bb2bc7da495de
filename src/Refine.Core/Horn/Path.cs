using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>What is known at a point of a run. Paths share their beginnings, so together they are the tree of a Horn constraint.</summary>
/// <param name="isGuard">Whether it tells this path from its siblings.</param>
public sealed class Path(Path? parent, Term fact, bool isGuard)
{
    public static Path Empty { get; } = new(null, Terms.True, false);

    public Path? Parent => parent;

    public Term Fact { get; internal set; } = fact;

    public bool IsGuard => isGuard;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public static Path CommonStart(Path left, Path right)
    {
        while (left != right)
        {
            if (left.Depth >= right.Depth) left = left.Parent!;
            else right = right.Parent!;
        }
        return left;
    }

    public Path With(Term known)
    {
        var path = this;
        foreach (var conjunct in Terms.AsBool(known).Conjuncts())
            path = new(path, conjunct, false);
        return path;
    }

    public Path Where(Term guard) => guard.IsTrue ? this : new(this, guard, true);

    /// <summary>The steps after the given beginning, oldest first.</summary>
    public List<Path> Since(Path start)
    {
        var steps = new List<Path>();
        for (var step = this; step.Depth > start.Depth; step = step.Parent!)
            steps.Add(step);
        steps.Reverse();
        return steps;
    }
}
