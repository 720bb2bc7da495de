using Refine.Core.Calculus;
using Refine.Core.Horn;
using Refine.Core.Logic;
using Path = Refine.Core.Horn.Path;

namespace Refine.Core.Typing;

// Subtyping: a goal becomes clauses whose heads are single unknowns or free of them.
public sealed partial class Checker
{
    private static readonly Symbol Witness = new("some", SymbolKind.Variable);

    private static Term WithoutUnknowns(Term goal) => goal.Has(Traits.Unknown) ? Terms.And(goal.Conjuncts().Where(conjunct => !conjunct.Has(Traits.Unknown))) : goal;

    private void Demand(Frame frame, Path path, Term goal, Obligation? obligation)
    {
        if (frame.IsMuted) obligation = null;
        if (obligation is { Check: null }) obligation = frame.Blame is null ? null : obligation with { Check = frame.Blame };
        if (goal.IsTrue && obligation is null or { Alternative: null, IsInverted: false }) return;
        if (!goal.Has(Traits.Unknown))
        {
            if (obligation is not null) _clauses.Add(new(path, goal, obligation, _entry, frame.Calls));
        }
        else if (Unknown.Of(goal) is { } unknown)
        {
            if (!frame.IsMuted || unknown.Kind != UnknownKind.State) _clauses.Add(new(path, goal, null, _entry, frame.Calls));
        }
        else
        {
            Split(frame, path, goal, obligation);
        }
    }

    private void Split(Frame frame, Path path, Term goal, Obligation? obligation)
    {
        switch (goal.Op)
        {
            case Op.And:
                foreach (var conjunct in goal.Arguments) Demand(frame, path, conjunct, obligation);
                break;
            case Op.Forall:
                Demand(frame, path, Rewriter.Instantiate(goal, [.. goal.Arguments.Skip(1).Select(_ => Fresh(Witness))]), obligation);
                break;
            case Op.Ite:
                Demand(frame, path.With(goal[0]), goal[1], obligation);
                Demand(frame, path.With(!goal[0]), goal[2], obligation);
                break;
            case Op.Or when goal.Arguments.LastOrDefault(part => part.Has(Traits.Unknown) && part.Op != Op.Not) is { } conclusion:
                Demand(frame, path.With(Terms.And(goal.Arguments.Where(part => !part.Equals(conclusion)).Select(Terms.Not))), conclusion, obligation);
                break;
            case Op.Not when goal[0].Op == Op.And:
                Split(frame, path, Terms.Or(goal[0].Arguments.Select(Terms.Not)), obligation);
                break;
            default:
                // No Horn form. The solver knows only what an unknown implies, so it proves this for the least solution too.
                if (obligation is not null) _clauses.Add(new(path, goal, obligation, _entry, frame.Calls));
                break;
        }
    }

    /// <summary>Fills in what is known only at the end of an entry: what its loops write, and when its objects are published.</summary>
    private List<Clause> Settle(List<Clause> clauses)
    {
        Rewriter settle = null!;
        settle = new(term => term.Sort == Sort.Heap && _loopHeaps.TryGetValue(term, out var heap) ? settle.Rewrite(heap) : null, SettlePublication);
        var settled = new HashSet<Path> { Path.Empty };
        foreach (var clause in clauses)
        {
            _cancellation.ThrowIfCancellationRequested();
            for (var step = clause.Path; settled.Add(step); step = step.Parent!)
                step.Fact = settle.Rewrite(step.Fact);
        }
        foreach (var unknown in clauses.Select(clause => Unknown.Of(clause.Head)).OfType<Unknown>().Distinct())
            unknown.Formals = [.. unknown.Formals.Select(settle.Rewrite)];
        return [.. clauses.Select(clause => clause with { Head = settle.Rewrite(clause.Head) })];
    }

    private static Term SettlePublication(Term term)
    {
        if (term.Op == Op.Apply && term.Symbol!.Equals(Builtins.Published) && term[0].Is(SymbolKind.Allocated)) return term[0].Symbol!.PublishedAt;
        if (term.Op != Op.Select) return term;

        // A read sees past each forgetting that spared its object.
        while (term.Op == Op.Select && term[0].Op == Op.Blend && Terms.ObjectOf((Region)term.Tag!, term[1]) is var target && target.Is(SymbolKind.Allocated)
            && ((WriteSet)term[0].Tag!).OverlapWith((Region)term.Tag!) != Overlap.Arbitrary
            && Terms.Changes(term[0][2], target, SettlePublication).IsFalse)
        {
            term = Terms.Select((Region)term.Tag!, term[0][0], term[1], term[2]);
        }
        return term;
    }
}
