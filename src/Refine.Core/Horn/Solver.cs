using Refine.Core.Logic;
using Refine.Core.Smt;

namespace Refine.Core.Horn;

/// <summary>"Refuted" means that the logic has a model against a clause, not that a run fails.</summary>
public enum Verdict { Proved, Refuted, Unknown }

/// <summary>Solves Horn constraints on demand: unknowns on no cycle exactly, the others by weakening a conjunction of mined candidates.</summary>
public sealed class Solver
{
    private const int LargestExact = 600, LargestForEngine = 1000, StatementsEachStore = 6;

    private readonly Constraints _constraints;
    private readonly Conversation _conversation;
    private readonly CancellationToken _cancellation;
    private readonly Slicer _slicer, _quickSlicer;
    private readonly Prover _prover;
    private readonly Copies _copies = new();
    private readonly Dictionary<Clause, (Clause Narrowed, Precision Precision)> _refutations = new(ReferenceComparer<Clause>.Instance);
    private FirstRounds? _firstRounds;
    private readonly Dictionary<Unknown, Term> _exact = [];
    private readonly Dictionary<Clause, List<Term>> _slices = new(ReferenceComparer<Clause>.Instance), _premises = new(ReferenceComparer<Clause>.Instance);

    public Solver(Constraints constraints, Conversation conversation, CancellationToken cancellation)
    {
        (_constraints, _conversation, _cancellation) = (constraints, conversation, cancellation);
        Unknowns = Index(constraints);
        var instances = Graphs.Components(Unknowns.Where(unknown => unknown.Kind == UnknownKind.Instance), unknown => LocalDependencies(unknown).Where(other => other.Kind == UnknownKind.Instance));
        foreach (var component in instances) Cut(component);
        (_slicer, _quickSlicer, _prover) = (new(ContextOf), new(unknown => OlderTermsIn(KnownOf(unknown), unknown)), new(cancellation));
    }

    public IReadOnlyList<Unknown> Unknowns { get; }

    /// <summary>The unknowns of a larger entry get only the conjuncts that can be proved without the solver.</summary>
    public int LargestMined { get; init; } = int.MaxValue;

    /// <summary>How long the prover tries a goal before the solver gets it.</summary>
    public int MostProverWork { get => _prover.MostWork; init => _prover.MostWork = value; }

    /// <param name="isWritten">Whether the user asked for this very goal, so that it is worth a larger problem.</param>
    public Verdict Decide(Clause clause, bool isWritten = true)
    {
        // Cheapest first: most goals need no solver, and most others no inference.
        if (_prover.Proves(clause.Path, clause.Head)) return Verdict.Proved;
        if (clause.Path.Since(Path.Empty).Exists(step => Unknown.ApplicationsIn(step.Fact).Any(application => Unknown.Of(application)!.Kind == UnknownKind.Loop)) && (_firstRounds ??= new(Unknowns)).Of(clause) is var first && !_prover.Proves(first.Path, first.Head) && Escalate(first, isWritten, out bool isSure) == Verdict.Refuted && isSure)
        {
            _refutations[clause] = _refutations[first];
            return Verdict.Refuted;
        }
        return FollowsWithoutMining(clause) ? Verdict.Proved : Escalate(clause, isWritten, out _);
    }

    /// <summary>The last resort for a clause that <see cref="Decide"/> did not prove.</summary>
    public bool IsUnreachable(Clause clause) => ReferenceEquals(Narrowed(clause), clause) && clause.Entry.Size <= Math.Min(LargestMined / 2, LargestForEngine) && !clause.Head.Has(Traits.Unknown)
        && new Reachability(SliceOf, each =>
        {
            Solve(SliceOf(each));
            return new(Precision.Flat, _constraints, application => MeaningOf(application, null), _cancellation) { Entry = each.Entry, IgnoresReals = true, IsFlat = true };
        }).Pose(clause) is { } problem && _conversation.CanMeet(problem);

    /// <summary>A clause that was not proved, or the special case of it that fails already.</summary>
    public Clause Narrowed(Clause clause) => _refutations[clause].Narrowed;

    /// <summary>Values of the entry's inputs in a model against a clause, if there is one.</summary>
    public Dictionary<Term, BigInteger> ModelAgainst(Clause clause)
    {
        (clause, var precision) = _refutations[clause];
        var query = Pose(clause, FactsOf(clause), precision, out Problem problem);
        var wanted = clause.Entry.Arguments.SelectMany(Observations).Where(term => query.Find(term) is not null).ToList();
        var values = _conversation.ValuesIn(problem, wanted.ConvertAll(term => query.Find(term)!));
        return wanted.Zip(values, (term, value) => (term, value)).Where(pair => pair.value is not null).ToDictionary(pair => pair.term, pair => pair.value!.Value);

        IEnumerable<Term> Observations(Term input) => input.Sort != Sort.Int ? [input] :
            [input, Terms.Length(input), Terms.Apply(Builtins.SpanLength, input), Terms.Apply(Builtins.Value, input), Terms.Select(Builtins.Count, clause.Entry.Heap, input)];
    }

    /// <summary>Whether the premises imply the goal.</summary>
    public bool Implies(Entry entry, List<Term> premises, Term goal) => premises.Aggregate(Path.Empty, (known, premise) => known.With(premise)) is var path
        && (_prover.Proves(path, goal) || Ask(new(path, goal, null, entry, ImmutableStack<object>.Empty), premises, Precision.Quick, out _) == Verdict.Proved);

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

    private bool FollowsWithoutMining(Clause clause)
    {
        var facts = _quickSlicer.Slice(clause.Path, clause.Head);
        if (clause.Head.Has(Traits.Quantifier | Traits.Unknown) || facts.SelectMany(Unknown.ApplicationsIn).All(application => Unknown.Of(application) is { IsSolved: true } or { Candidates.Count: 0 })) return false;
        Pose(clause, facts, Precision.Quick, application => Conjunction(application, KnownOf(Unknown.Of(application)!)), out Problem problem);
        return _conversation.Solve(problem) == Answer.Unsatisfiable;
    }

    private List<Term> SliceOf(Clause clause) => _slices.TryGetValue(clause, out var slice) ? slice : _slices[clause] = _slicer.Slice(clause.Path, clause.Head);

    /// <param name="isSure">Whether the last problem left nothing out.</param>
    private Verdict Escalate(Clause clause, bool isWritten, out bool isSure)
    {
        var verdict = Ask(clause, FactsOf(clause), Precision.Quick, out var query);
        _refutations[clause] = (clause, Precision.Quick);
        foreach (var precision in new[] { Precision.Thorough, Precision.Deep })
        {
            bool mayHelp = query.HasFuelRunOut || (precision == Precision.Thorough && (query.IsApproximate || verdict == Verdict.Unknown || (query.IsCut && isWritten)));
            if (verdict == Verdict.Proved || clause.Obligation?.IsInverted == true || !mayHelp) break;
            if (Ask(clause, clause.Head.IsFalse ? FactsOf(clause) : SliceOf(clause), precision, out query, isSecondTry: verdict == Verdict.Refuted) is not Verdict.Unknown and var sharper) (verdict, _refutations[clause]) = (sharper, (clause, precision));
        }
        isSure = !(query.IsCut && isWritten) && !query.HasFuelRunOut && (!query.IsApproximate || _refutations[clause].Precision.IsExact);
        return verdict;
    }

    /// <summary>The facts that bear on a goal, and then the rest of the path, which may be contradictory.</summary>
    private List<Term> FactsOf(Clause clause) =>
        [.. SliceOf(clause).Union(clause.Path.Since(Path.Empty).Select(step => step.Fact).Reverse().Where(fact => !fact.IsTrue && (clause.Head.IsFalse || !fact.Has(Traits.Unknown | Traits.Quantifier))))];

    private Query Pose(Clause clause, List<Term> facts, Precision precision, out Problem problem)
    {
        Solve(facts.Append(clause.Head));
        return Pose(clause, facts, precision, application => MeaningOf(application, null), out problem);
    }

    private Query Pose(Clause clause, List<Term> facts, Precision precision, Func<Term, Term> meaningOf, out Problem problem)
    {
        var query = new Query(_conversation.Budget.Fit(precision), _constraints, meaningOf, _cancellation) { Entry = clause.Entry, IgnoresReals = !precision.IsExact };
        query.Assert(!clause.Head);
        query.EndGoals();
        foreach (var fact in facts) query.Assert(fact);
        problem = query.Close();
        return query;
    }

    private Verdict Ask(Clause clause, List<Term> facts, Precision precision, out Query query, bool isSecondTry = false)
    {
        query = Pose(clause, facts, precision, out Problem problem);
        var answer = _conversation.Solve(problem, isSecondTry);
        return answer == Answer.Unsatisfiable ? Verdict.Proved : answer == Answer.Satisfiable ? Verdict.Refuted : Verdict.Unknown;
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

    private sealed class ReferenceComparer<T> : IEqualityComparer<T> where T : class
    {
        public static ReferenceComparer<T> Instance { get; } = new();

        public bool Equals(T? x, T? y) => ReferenceEquals(x, y);

        public int GetHashCode(T obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
