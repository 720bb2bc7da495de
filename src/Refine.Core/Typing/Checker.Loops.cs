using Refine.Core.Calculus;
using Refine.Core.Horn;
using Refine.Core.Logic;

namespace Refine.Core.Typing;

// A loop's head is a function of the variables that the loop assigns, and its parameter type is an unknown.
public sealed partial class Checker
{
    /// <summary>The stamps at which the loops and recursions around the present point began, outermost first.</summary>
    private readonly List<int> _loops = [];

    /// <summary>What the heap at each loop's head turned out to be.</summary>
    private readonly Dictionary<Term, Term> _loopHeaps = [];

    private void RunLoop(Frame frame, Step loop)
    {
        // A jump into the middle runs on to the head first.
        if (frame.Procedure.Body.Order.IsIrreducible) Run(frame, loop.Loop!);
        if (frame.Take(loop.Head) is not { } before) return;

        Symbol[] variables = [.. loop.Assigned.Where(variable => before.Variables.ContainsKey(variable) && !Machine.Shared.Contains(variable))];
        foreach (var variable in variables) Publish(frame, before, before[variable], false);
        var invariant = NewUnknown(UnknownKind.Loop, before.Path, frame.Procedure.Origin);
        var head = variables.Aggregate(before, (state, variable) => state.Set(variable, Fresh(variable, meaning: new Origin($"'{variable.Display}' in the loop"))));
        var heap = Fresh(Machine.Heap);
        head = head.Set(Machine.Heap, heap).Set(Machine.Exception, Fresh(Machine.Exception));
        Symbol[] carried = [.. variables, Machine.Heap];
        invariant.Formals = [.. carried.Select(variable => head[variable])];
        Demand(frame, before.Path, Holds(before), null);
        head = head.Assume(Holds(head))!;

        _loops.Add(invariant.Stamp);
        RunBlock(frame, loop.Head, head);
        Run(frame, loop.Loop!);
        var again = frame.Take(loop.Head);
        if (again is not null)
        {
            foreach (var variable in variables) Publish(frame, again, again[variable], false);
            Demand(frame, again.Path, Holds(again), null);
            if (loop.Head.Termination is { } termination) DemandProgress(frame, termination, head, again, variables, invariant.Stamp);
        }
        _loops.RemoveAt(_loops.Count - 1);
        _loopHeaps[heap] = again is null ? before[Machine.Heap] : Widen(before[Machine.Heap], heap, again[Machine.Heap], invariant.Stamp);

        Term Holds(State state) => invariant.Apply([.. carried.Select(variable => state[variable])]);
    }

    /// <summary>The heap after any number of rounds: the one before, but for the places that a round writes.</summary>
    private Term Widen(Term before, Term head, Term after, int stamp)
    {
        var writes = WritesBetween(head, after);
        var other = new Symbol($"$heap@{stamp}.loop", SymbolKind.Constant, Sort.Heap) { Stamp = head.Stamp }.Term;
        var coarse = Terms.Blend(before, other, writes.Aggregate(WriteSet.None, (all, write) => all.Union(write.Regions)), Terms.True);
        Rewriter atHead = null!;
        atHead = new(term => term.Stamp <= stamp ? term : term.Equals(head) ? coarse : term.Sort == Sort.Heap && _loopHeaps.TryGetValue(term, out var inner) ? atHead.Rewrite(inner) : null);
        return writes.GroupBy(write => write.Regions.Id).Aggregate(before, (heap, group) =>
            Terms.Blend(heap, other, group.First().Regions, Terms.Or(group.Select(write => InAnyRound(write.Objects)))));

        Term InAnyRound(Term objects)
        {
            if (objects.Op is Op.Or or Op.And) return Terms.Rebuild(objects, [.. objects.Arguments.Select(InAnyRound)]);
            if (objects.Op == Op.Eq && objects.Arguments.Any(side => side.Is(SymbolKind.Allocated) && side.Stamp > stamp)) return Terms.Apply(Builtins.Born, Builtins.Each) > stamp;
            return atHead.Rewrite(objects) is var same && same.Stamp <= stamp ? same : Terms.True;
        }
    }

    private List<(WriteSet Regions, Term Objects)> WritesBetween(Term start, Term end)
    {
        var writes = new List<(WriteSet, Term)>();
        var seen = new HashSet<Term> { start };
        var pending = new Stack<Term>([end]);
        while (pending.Count > 0)
        {
            var heap = pending.Pop();
            if (!seen.Add(heap)) continue;
            switch (heap.Op)
            {
                case Op.Ite:
                    pending.Push(heap[1]);
                    pending.Push(heap[2]);
                    break;
                case Op.Apply:
                    if (_loopHeaps.TryGetValue(heap, out var inner)) pending.Push(inner);
                    break;
                default:
                    writes.Add(heap.Tag is Region region ? (WriteSet.Of(region), Terms.Eq(Builtins.Each, Terms.ObjectOf(region, heap[1]))) : ((WriteSet)heap.Tag!, heap[2]));
                    pending.Push(heap[0]);
                    break;
            }
        }
        return writes;
    }

    private void DemandProgress(Frame frame, Termination termination, State head, State again, Symbol[] variables, int stamp)
    {
        Symbol[] carried = [.. variables, Machine.Heap];
        var next = Rewriter.Replacing([.. carried.Select(variable => head[variable])], [.. carried.Select(variable => again[variable])]);
        var metrics = termination.Metric.Count > 0
            ? [[.. termination.Metric.Select(part => Evaluate(frame, head, part))]]
            : Metrics.Guess(again.Path.Since(head.Path), [.. carried.Select(variable => head[variable])], stamp);
        var group = new object();
        int index = 0;
        foreach (var metric in metrics.DefaultIfEmpty([]))
            Demand(frame, again.Path, Metrics.Decreases(metric, [.. metric.Select(next.Rewrite)]), termination.Obligation with { Alternative = (group, index++) });
    }
}
