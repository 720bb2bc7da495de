using Refine.Core.Logic;
using Refine.Core.Smt;

namespace Refine.Core.Horn;

/// <summary>"Refuted" means that the logic has a model against a clause, not that a run fails.</summary>
public enum Verdict { Proved, Refuted, Unknown }

/// <summary>Decides the clauses of Horn constraints, and solves unknowns as they are needed for that.</summary>
public sealed partial class Solver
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

    private sealed class ReferenceComparer<T> : IEqualityComparer<T> where T : class
    {
        public static ReferenceComparer<T> Instance { get; } = new();

        public bool Equals(T? x, T? y) => ReferenceEquals(x, y);

        public int GetHashCode(T obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
