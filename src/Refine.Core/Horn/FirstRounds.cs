using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>Narrows a clause to the runs in which every loop is in its first round. If the goal fails even there, no invariant can help, and none need be sought.</summary>
internal sealed class FirstRounds
{
    private readonly Dictionary<Term, Term> _starts = [];
    private readonly Dictionary<Path, Path> _paths = new() { [Path.Empty] = Path.Empty };
    private readonly Rewriter _narrow;

    public FirstRounds(IEnumerable<Unknown> unknowns)
    {
        foreach (var loop in unknowns.Where(unknown => unknown is { Kind: UnknownKind.Loop, Definitions.Count: > 0 }))
            foreach (var (formal, start) in loop.Bindings(loop.Definitions[0].Head).Where(pair => pair.Argument.Stamp < pair.Formal.Stamp)) _starts[formal] = Terms.As(formal.Sort, start);
        _narrow = new(term => Unknown.Of(term)?.Kind == UnknownKind.Loop ? Terms.True : _starts.TryGetValue(term, out var start) ? _narrow!.Rewrite(start) : null);
    }

    public Clause Of(Clause clause)
    {
        var steps = new Stack<Path>();
        for (var step = clause.Path; !_paths.ContainsKey(step); step = step.Parent!) steps.Push(step);
        foreach (var step in steps) _paths[step] = step.IsGuard ? _paths[step.Parent!].Where(_narrow.Rewrite(step.Fact)) : _paths[step.Parent!].With(_narrow.Rewrite(step.Fact));
        return clause with { Path = _paths[clause.Path], Head = _narrow.Rewrite(clause.Head) };
    }
}
