using Refine.Core.Calculus;
using Refine.Core.Horn;
using Refine.Core.Logic;

namespace Refine.Core.Evaluation;

/// <summary>Inputs on which an entry was seen to fail.</summary>
/// <param name="Inputs">The entry's own, in order, and those that the run asked for on its way.</param>
public sealed record Counterexample(ImmutableList<(Input Input, Sample Value)> Inputs, Failure Failure);

/// <summary>Looks for runs of one entry that fail its checks: first where the solver points, then among small and edge values. The budget is in steps, so the result does not depend on the machine.</summary>
public sealed class Search(Entry entry, IReadOnlyList<Input> inputs, Func<Region, Procedure?> initializerOf, double effort, CancellationToken cancellation)
{
    private const int StepsEachRun = 12_000, StepsToExplore = 40_000, StepsForHints = 15_000, StepsToShrink = 40_000, MostRuns = 400, RunsUntilHopeless = 24;

    private readonly Dictionary<Check, Counterexample> _found = [];
    private Sampler _sampler = null!;
    private Check _wanted = null!;
    private int _steps, _explored, _stuck, _runs;
    private bool _hasChoices = inputs.Any(input => input.Shape is not OpaqueShape), _hasAsides, _isPromising;

    /// <param name="suggest">Asks the solver for values.</param>
    /// <param name="facts">Formulas whose constants are worth trying.</param>
    public Counterexample? Find(Check check, Func<IReadOnlyDictionary<Term, BigInteger>> suggest, IEnumerable<Term> facts)
    {
        _sampler ??= new([.. entry.Procedure.Body.Order.Blocks().SelectMany(TermsOf).Concat(facts).SelectMany(fact => fact.Subterms()).Where(term => term.Op is Op.Number or Op.Literal)
            .SelectMany(term => term.Number is { } number ? [BigInteger.Abs(number)] : new[] { term }).Where(term => !(term.Number > int.MaxValue / 2)).Distinct().Take(60)]);
        (_wanted, _steps) = (check, 0);
        var model = new Lazy<IReadOnlyDictionary<Term, BigInteger>>(suggest);
        _isPromising = false;
        for (int attempt = 0; attempt < 28 && _steps < StepsForHints * effort && !_found.ContainsKey(check) && !(IsHopeless && attempt > 0); attempt++)
        {
            _sampler.Size = attempt / 2;

            // The solver's values are dear, and of no use while runs get stuck on their way to the check.
            Try(Draw(attempt is 0 or 2 or 4 || !_isPromising ? null : (i, observer) => Observe(model.Value, entry.Arguments[i], observer)));
        }

        // A failure on a side path is seen only by a run that looks for it.
        if (_hasAsides) (_explored, _runs, _stuck) = (_explored / 2, _runs / 2, _stuck / 2);
        for (_steps = _explored; _steps < StepsToExplore * effort && _runs < MostRuns * effort && !_found.ContainsKey(check) && !IsHopeless; _explored = _steps)
        {
            _sampler.Size = 1 + (_runs / 15);
            Try(Draw(null));
        }
        return _found.TryGetValue(check, out var found) ? Shrink(found) : null;
    }

    private bool IsHopeless => (_runs >= RunsUntilHopeless && _stuck * 10 >= _runs * 9) || (_runs > 0 && !_hasChoices);

    private static IEnumerable<Term> TermsOf(Block block) => block.Statements
        .SelectMany(statement => statement switch { Native native => native.Arguments, Call call => call.Arguments, Assign assign => [assign.Value], Assume assume => [assume.Fact], _ => [] })
        .Concat(block.Exit is Branch branch ? [branch.Condition] : []);

    private ImmutableList<(Input, Sample)> Draw(Func<int, Symbol?, BigInteger?>? hint) => inputs.Select((input, i) => (input,
        input.Linked is { } linked && _sampler.Below(4) == 1 ? _sampler.Draw(linked)
        : _sampler.Draw(input.Shape, hint is null || _sampler.Below(5) == 1 ? null : observer => hint(i, observer)))).ToImmutableList();

    private BigInteger? Observe(IReadOnlyDictionary<Term, BigInteger> model, Term input, Symbol? observer) =>
        model.TryGetValue(observer is null ? input : Terms.Apply(observer, input), out var value) || (Builtins.Length.Equals(observer) && model.TryGetValue(Terms.Select(Builtins.Count, entry.Heap, input), out value)) ? value : null;

    private Counterexample? Try(ImmutableList<(Input Input, Sample Value)> given)
    {
        var run = new Interpreter(initializerOf, StepsEachRun, cancellation);
        foreach (var (_, value) in given.Take(inputs.Count))
        {
            if (value.Materialize(run) is not { } made) break;
            run.Inputs.Add(made);
        }
        bool isMade = run.Inputs.Count == inputs.Count && !run.IsOver;
        (run.Wanted, run.Supply) = (_wanted, Supply);
        if (isMade) run.Run(entry.Procedure, run.Inputs);
        (_steps, _runs, _stuck, _hasAsides) = (_steps + run.Steps + 5, _runs + 1, _stuck + (run.IsStuck ? 1 : 0), _hasAsides || run.HasTakenAside);
        _isPromising |= run.HasMetWanted || (!run.IsStuck && (effort >= 1 || _stuck * 2 < _runs));
        if (!isMade || run.Failure is not { Obligation.Check: { } failed } failure) return null;
        var found = new Counterexample(given.GetRange(0, inputs.Count).AddRange(failure.Supplied.Reverse().Distinct().Select(input => given.Find(pair => pair.Input == input))), failure);
        if (!_found.ContainsKey(failed)) _found[failed] = found;
        return found;

        Term? Supply(Input input)
        {
            _hasChoices = true;
            if (!given.Exists(pair => pair.Input == input)) given = given.Add((input, _sampler.Draw(input.Shape)));
            return given.Find(pair => pair.Input == input).Value.Materialize(run);
        }
    }

    private Counterexample Shrink(Counterexample found)
    {
        var (runs, stuck) = (_runs, _stuck);
        (_steps, _sampler.Size) = (0, 0);
        while (Smaller(found.Inputs).TakeWhile(_ => _steps < StepsToShrink).Select(Try).FirstOrDefault(other => other?.Failure.Obligation.Check == _wanted) is { } simpler) found = simpler;
        (_runs, _stuck) = (runs, stuck);
        return found;
    }

    private static IEnumerable<ImmutableList<(Input, Sample)>> Smaller(ImmutableList<(Input Input, Sample Value)> given)
    {
        for (int i = 0; i < given.Count; i++)
            foreach (var smaller in given[i].Value.Smaller()) yield return given.SetItem(i, (given[i].Input, smaller));

        // Inputs that a precondition ties together can only shrink together.
        if (given.Count(pair => IsLarge(pair.Value)) > 1) yield return given.ConvertAll(pair => (pair.Input, IsLarge(pair.Value) ? pair.Value with { Number = pair.Value.Number / 2 } : pair.Value));

        static bool IsLarge(Sample value) => value.Shape is IntegerShape or CollectionShape && BigInteger.Abs(value.Number) > Sample.MostParts;
    }
}
