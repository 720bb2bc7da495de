using Refine.Core.Logic;
using Refine.Core.Smt;

namespace Refine.Core.Horn;

// Finding the unknowns: those on no cycle exactly, the others by weakening a conjunction of mined candidates.
public sealed partial class Solver
{
    /// <summary>Solves the unknowns in some formulas, and those that they depend on.</summary>
    public void Solve(IEnumerable<Term> formulas)
    {
        var roots = formulas.SelectMany(Unknown.ApplicationsIn).Select(application => Unknown.Of(application)!).Where(unknown => !unknown.IsSolved);
        foreach (var component in Graphs.Components(roots, unknown => Dependencies(unknown).Where(other => !other.IsSolved)))
        {
            var weakened = component.FindAll(unknown => !unknown.IsExact);
            var clauses = weakened.Where(unknown => CandidatesOf(unknown).Count > 0).SelectMany(unknown => unknown.Definitions)
                .Select(clause => (Clause: clause, Premises: SliceOf(clause).SelectMany(Unknown.ApplicationsIn).Select(used => Unknown.Of(used)!).Intersect(component).ToList())).OrderBy(pair => pair.Premises.Count).ToList();
            var pending = new Queue<int>(Enumerable.Range(0, clauses.Count));
            while (pending.Count > 0)
            {
                int next = pending.Dequeue();
                if (!Weaken(clauses[next].Clause)) continue;
                var changed = Unknown.Of(clauses[next].Clause.Head)!;
                for (int i = 0; i < clauses.Count; i++)
                    if (i != next && clauses[i].Premises.Exists(premise => premise == changed || premise.IsExact) && !pending.Contains(i)) pending.Enqueue(i);
            }
            foreach (var unknown in component) unknown.IsSolved = true;
        }
    }

    private static List<Unknown> Index(Constraints constraints)
    {
        var unknowns = new List<Unknown>();
        var known = new HashSet<Unknown>();
        var used = new Dictionary<Path, ImmutableHashSet<Unknown>> { [Path.Empty] = ImmutableHashSet<Unknown>.Empty };
        foreach (var clause in constraints.Clauses)
        {
            var steps = new Stack<Path>();
            for (var step = clause.Path; !used.ContainsKey(step); step = step.Parent!) steps.Push(step);
            foreach (var step in steps) used[step] = used[step.Parent!].Union(Note(step.Fact));
            Note(clause.Head);
            Unknown.Of(clause.Head)?.Definitions.Add(clause);
            foreach (var unknown in used[clause.Path]) unknown.Uses.Add(clause);
        }
        return unknowns;

        List<Unknown> Note(Term term)
        {
            List<Unknown> found = [.. Unknown.ApplicationsIn(term).Select(application => Unknown.Of(application)!)];
            unknowns.AddRange(found.Where(known.Add));
            return found;
        }
    }

    /// <summary>The premises of a clause that came after its unknown. Those about other unknowns count only if they bear on the head, or each would seem to depend on all.</summary>
    private List<Term> PremisesOf(Clause clause)
    {
        if (_premises.TryGetValue(clause, out var known)) return known;
        var unknown = Unknown.Of(clause.Head)!;
        var facts = clause.Path.Since(Path.CommonStart(unknown.Start, clause.Path)).ConvertAll(step => step.Fact);
        HashSet<Term> linked = [.. Locals(clause.Head)];
        var rest = facts.ToList();
        while (rest.Find(fact => Locals(fact).Any(linked.Contains)) is { } next)
        {
            rest.Remove(next);
            linked.UnionWith(Locals(next));
        }
        return _premises[clause] = facts.FindAll(fact => !fact.Has(Traits.Unknown) || !rest.Contains(fact));

        IEnumerable<Term> Locals(Term term) => term.Subterms(part => part.Stamp > unknown.Stamp && part.Sort != Sort.Heap).Where(part => part.Stamp > unknown.Stamp && part.Arguments.Count == 0);
    }

    private IEnumerable<Unknown> LocalDependencies(Unknown unknown) =>
        unknown.Definitions.SelectMany(PremisesOf).SelectMany(Unknown.ApplicationsIn).Select(application => Unknown.Of(application)!).Distinct();

    /// <summary>Gives up exactness for as few unknowns as will break every cycle.</summary>
    private void Cut(List<Unknown> component)
    {
        if (component.Count == 1)
        {
            component[0].IsExact = !LocalDependencies(component[0]).Contains(component[0]) && component[0].Definitions.Sum(clause => clause.Path.Depth - Path.CommonStart(component[0].Start, clause.Path).Depth) < LargestExact;
            return;
        }
        var cut = component.OrderByDescending(unknown => LocalDependencies(unknown).Contains(unknown)).ThenBy(unknown => unknown.Formals.Count).First();
        foreach (var rest in Graphs.Components(component.Where(unknown => unknown != cut), unknown => LocalDependencies(unknown).Where(other => other != cut && component.Contains(other)))) Cut(rest);
    }

    private IEnumerable<Unknown> Dependencies(Unknown unknown) => unknown.IsExact ? LocalDependencies(unknown)
        : CandidatesOf(unknown).Count == 0 ? []
        : unknown.Definitions.SelectMany(SliceOf).SelectMany(Unknown.ApplicationsIn).Select(application => Unknown.Of(application)!).Distinct();

    private List<Term> CandidatesOf(Unknown unknown)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (unknown.Candidates is { } known) return known;
        if (unknown.Uses.Count == 0 || unknown.IsDistrusted) return unknown.Candidates = [];
        _prover.EstablishBounds(unknown);
        return unknown.Candidates = (unknown.Kind == UnknownKind.State ? unknown.Definitions.Count * StatementsEachStore : unknown.Uses[0].Entry.Size) > LargestMined ? [] : new Miner(unknown, CandidatesOf).Mine().FindAll(candidate => !unknown.Lemmas.Contains(candidate));
    }

    /// <summary>The older terms of which an unknown's solution may speak.</summary>
    private IEnumerable<Term> ContextOf(Unknown unknown) => Graphs.Components([unknown], known => known.IsExact ? LocalDependencies(known) : []).SelectMany(component => component).SelectMany(OwnContextOf).Distinct();

    private IEnumerable<Term> OwnContextOf(Unknown unknown) =>
        OlderTermsIn(unknown.IsExact ? unknown.Definitions.SelectMany(clause => PremisesOf(clause).Concat(clause.Head.Arguments)) : CandidatesOf(unknown).Concat(unknown.Lemmas), unknown)
            .Concat(unknown.Kind == UnknownKind.Instance ? unknown.Definitions.SelectMany(clause => clause.Head.Arguments.Concat(PremisesOf(clause))) : []).Distinct();

    private static IEnumerable<Term> OlderTermsIn(IEnumerable<Term> formulas, Unknown unknown) => formulas
        .SelectMany(term => term.Subterms(part => part.Sort != Sort.Heap && (part.Stamp > unknown.Stamp || part.Sort == Sort.Bool)))
        .Where(part => (part.Stamp <= unknown.Stamp && part.Sort == Sort.Int && part.Op != Op.Number) || part.Op == Op.Select || Slicer.ContentKeyOf(part) is not null);

    /// <summary>What is known of an unknown without the solver's help.</summary>
    private IEnumerable<Term> KnownOf(Unknown unknown)
    {
        _prover.EstablishBounds(unknown);
        return unknown.Conjuncts;
    }

    /// <summary>Drops the candidates that a clause does not keep, and says whether there were any.</summary>
    private bool Weaken(Clause clause)
    {
        var unknown = Unknown.Of(clause.Head)!;
        if (unknown.Candidates is not { Count: > 0 } candidates) return false;
        var query = new Query(_conversation.Budget.Fit(Precision.Quick), _constraints, application => MeaningOf(application, unknown), _cancellation) { Entry = clause.Entry, IgnoresReals = !candidates.Exists(HasReals) };
        var at = unknown.At(clause.Head);
        var goals = candidates.ConvertAll(candidate => query.Goal(at.Rewrite(candidate)));
        query.EndGoals();
        foreach (var fact in SliceOf(clause).OrderByDescending(fact => Unknown.Of(fact) == unknown)) query.Assert(fact);
        string problem = query.Close().Text;
        bool[] holds = _conversation.Weaken(problem, goals, [.. candidates.Select((_, i) => query.Find(Switch(i)))]);
        if (holds.All(kept => kept)) return false;
        unknown.Dropped.Add([.. candidates.Where((_, i) => !holds[i])]);
        unknown.Candidates = [.. candidates.Where((_, i) => holds[i])];
        return true;
    }

    private static bool HasReals(Term candidate) => candidate.Subterms(part => part.Sort != Sort.Heap).Any(part => part.Op == Op.Float);

    private static Term Switch(int index) => new Symbol(FormattableString.Invariant($"switch {index}"), SymbolKind.Function, Sort.Bool).Term;

    private Term MeaningOf(Term application, Unknown? switched)
    {
        var unknown = Unknown.Of(application)!;
        if (!unknown.IsExact) return Conjunction(application, unknown.Lemmas.Concat((unknown.Candidates ?? []).Select((candidate, i) => unknown == switched ? Terms.Implies(Switch(i), candidate) : candidate)));
        if (!_exact.TryGetValue(unknown, out var solution))
            _exact[unknown] = solution = Terms.Or(unknown.Definitions.Select(clause => Terms.And(PremisesOf(clause).Concat(unknown.Formals.Zip(clause.Head.Arguments, Terms.Eq)))));
        return _copies.Use(application, solution);
    }

    private Term Conjunction(Term application, IEnumerable<Term> conjuncts)
    {
        var at = Unknown.Of(application)!.At(application);
        return Terms.And(conjuncts.Select(conjunct => at.Rewrite(_copies.InContext(application, conjunct))));
    }
}
