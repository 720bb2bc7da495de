using Refine.Core.Logic;
using Refine.Core.Smt;

namespace Refine.Core.Horn;

public enum Verdict { Proved, Refuted, Unknown }

/// <summary>The verdict on a clause. "Refuted" means that the logic has a model against it, not that a run fails.</summary>
/// <param name="Model">Values of the entry's inputs in that model.</param>
public sealed record Finding(Verdict Verdict, IReadOnlyDictionary<Term, BigInteger> Model);

/// <summary>Solves Horn constraints on demand: unknowns on no cycle exactly, the others by weakening a conjunction of mined candidates.</summary>
public sealed class Solver
{
    private const int LargestExact = 600;

    private readonly Constraints _constraints;
    private readonly Conversation _conversation;
    private readonly CancellationToken _cancellation;
    private readonly Slicer _slicer;
    private readonly Dictionary<Unknown, Term> _exact = [];
    private readonly Dictionary<Clause, List<Term>> _slices = new(ReferenceComparer<Clause>.Instance), _premises = new(ReferenceComparer<Clause>.Instance);

    public Solver(Constraints constraints, Conversation conversation, CancellationToken cancellation)
    {
        (_constraints, _conversation, _cancellation) = (constraints, conversation, cancellation);
        Unknowns = Index(constraints);
        var instances = Graphs.Components(Unknowns.Where(unknown => unknown.Kind == UnknownKind.Instance), unknown => LocalDependencies(unknown).Where(other => other.Kind == UnknownKind.Instance));
        foreach (var component in instances) Cut(component);
        _slicer = new(ContextOf);
    }

    public IReadOnlyList<Unknown> Unknowns { get; }

    public Finding Decide(Clause clause)
    {
        // Cheapest first: most goals need no inference, and only the facts that are linked to them.
        var proved = new Finding(Verdict.Proved, ImmutableDictionary<Term, BigInteger>.Empty);
        var plain = _slicer.Slice(clause.Path, clause.Head, isSimple: true);
        if (!clause.Head.Has(Traits.Quantifier) && Ask(clause, plain, Precision.Quick, false, out _).Verdict == Verdict.Proved) return proved;
        var slice = SliceOf(clause);
        var whole = slice.Union(clause.Path.Since(Path.Empty).Select(step => step.Fact).Reverse()).Where(fact => !fact.IsTrue).ToList();
        if ((slice.Count > plain.Count || clause.Head.Has(Traits.Quantifier)) && Ask(clause, slice, Precision.Quick, false, out _).Verdict == Verdict.Proved) return proved;

        // The rest of the path may be contradictory, and it shapes the model.
        var finding = Ask(clause, clause.Head.IsFalse ? whole : whole.FindAll(fact => slice.Contains(fact) || !fact.Has(Traits.Unknown | Traits.Quantifier)), Precision.Quick, true, out var query);
        foreach (var precision in new[] { Precision.Thorough, Precision.Deep })
        {
            if (finding.Verdict == Verdict.Proved || !(query.HasFuelRunOut || (precision == Precision.Thorough && query.IsApproximate))) break;
            if (Ask(clause, clause.Head.IsFalse ? whole : slice, precision, true, out query) is { Verdict: not Verdict.Unknown } sharper)
                finding = sharper with { Model = sharper.Model.Concat(finding.Model.Where(pair => !sharper.Model.ContainsKey(pair.Key))).ToDictionary(pair => pair.Key, pair => pair.Value) };
        }
        return finding;
    }

    /// <summary>Whether the premises imply the goal.</summary>
    public bool Implies(Entry entry, List<Term> premises, Term goal) => Ask(new(Path.Empty, goal, null, entry, ImmutableStack<object>.Empty), premises, Precision.Quick, false, out _).Verdict == Verdict.Proved;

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
        return unknown.Candidates ??= unknown.Uses.Count == 0 || unknown.IsDistrusted ? [] : new Miner(unknown, CandidatesOf).Mine();
    }

    /// <summary>The older terms of which an unknown's solution may speak.</summary>
    private IEnumerable<Term> ContextOf(Unknown unknown) => (unknown.IsExact ? unknown.Definitions.SelectMany(clause => PremisesOf(clause).Concat(clause.Head.Arguments)) : CandidatesOf(unknown))
        .SelectMany(term => term.Subterms(part => part.Sort != Sort.Heap && (part.Stamp > unknown.Stamp || part.Sort == Sort.Bool)))
        .Where(part => (part.Stamp <= unknown.Stamp && part.Sort == Sort.Int && part.Op != Op.Number) || part.Op == Op.Select || Slicer.ContentKeyOf(part) is not null)
        .Concat(unknown.Kind == UnknownKind.Instance ? unknown.Definitions.SelectMany(clause => clause.Head.Arguments.Concat(PremisesOf(clause))) : []).Distinct();

    private List<Term> SliceOf(Clause clause) => _slices.TryGetValue(clause, out var slice) ? slice : _slices[clause] = _slicer.Slice(clause.Path, clause.Head, isSimple: false);

    private Finding Ask(Clause clause, List<Term> facts, Precision precision, bool wantsModel, out Query query)
    {
        Solve(facts.Append(clause.Head));
        var asked = query = new Query(precision, _constraints, application => MeaningOf(application, null), _cancellation) { Entry = clause.Entry, IgnoresReals = !precision.IsExact };
        query.Assert(!clause.Head);
        query.Prefer();
        foreach (var fact in facts) query.Assert(fact);
        string problem = query.Close();
        var wanted = wantsModel ? clause.Entry.Arguments.SelectMany(Observations).Where(term => asked.Find(term) is not null).ToList() : [];
        var (answer, values) = _conversation.Solve(problem, wanted.ConvertAll(term => asked.Find(term)!), 1);
        return new(
            answer == Answer.Unsatisfiable ? Verdict.Proved : answer == Answer.Satisfiable ? Verdict.Refuted : Verdict.Unknown,
            wanted.Zip(values, (term, value) => (term, value)).Where(pair => answer == Answer.Satisfiable && pair.value is not null).ToDictionary(pair => pair.term, pair => pair.value!.Value));

        IEnumerable<Term> Observations(Term input) => input.Sort != Sort.Int ? [input] :
            [input, Terms.Length(input), Terms.Apply(Builtins.SpanLength, input), Terms.Apply(Builtins.Value, input), Terms.Select(Builtins.Count, clause.Entry.Heap, input)];
    }

    /// <summary>Drops the candidates that a clause does not keep, and says whether there were any.</summary>
    private bool Weaken(Clause clause)
    {
        var unknown = Unknown.Of(clause.Head)!;
        if (unknown.Candidates is not { Count: > 0 } candidates) return false;
        var query = new Query(Precision.Quick, _constraints, application => MeaningOf(application, unknown), _cancellation) { Entry = clause.Entry, IgnoresReals = !candidates.Exists(HasReals) };
        var at = unknown.At(clause.Head);
        var goals = candidates.ConvertAll(candidate => query.Goal(at.Rewrite(candidate)));
        query.AllowMore();
        query.Prefer();
        foreach (var fact in SliceOf(clause).OrderByDescending(fact => Unknown.Of(fact) == unknown)) query.Assert(fact);
        string problem = query.Close();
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
        var at = unknown.At(application);
        if (!unknown.IsExact) return Terms.And((unknown.Candidates ?? []).Select((candidate, i) => unknown == switched ? Terms.Implies(Switch(i), at.Rewrite(candidate)) : at.Rewrite(candidate)));
        if (!_exact.TryGetValue(unknown, out var solution))
            _exact[unknown] = solution = Terms.Or(unknown.Definitions.Select(clause => Terms.And(PremisesOf(clause).Concat(unknown.Formals.Zip(clause.Head.Arguments, Terms.Eq)))));

        // The least solution is the disjunction of the defining clauses. Their own constants are existential, so each use gets new ones.
        var formals = unknown.Formals.Zip(application.Arguments, (formal, argument) => (formal, argument)).ToDictionary(pair => pair.formal, pair => pair.argument);
        return new Rewriter(term => term.Stamp <= unknown.Stamp ? term : formals.TryGetValue(term, out var argument) ? argument
            : term.Op == Op.Apply && term.Symbol!.IsConstant ? new Symbol($"{term.Symbol.Name} for {application.Id}", SymbolKind.Function, term.Sort) { Range = term.Symbol.Range }.Term : null).Rewrite(solution);
    }

    private sealed class ReferenceComparer<T> : IEqualityComparer<T> where T : class
    {
        public static ReferenceComparer<T> Instance { get; } = new();

        public bool Equals(T? x, T? y) => ReferenceEquals(x, y);

        public int GetHashCode(T obj) => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(obj);
    }
}
