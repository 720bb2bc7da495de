using Refine.Core.Calculus;
using Refine.Core.Horn;
using Refine.Core.Logic;

namespace Refine.Core.Evaluation;

/// <summary>Inputs on which an entry was seen to fail.</summary>
public sealed record Counterexample(IReadOnlyList<Sample> Inputs, Failure Failure);

/// <summary>Looks for runs of one entry that fail its checks: first where the solver points, then among small and edge values. The budget is in steps, so the result does not depend on the machine.</summary>
public sealed class Search(Entry entry, IReadOnlyList<Shape> shapes, Func<Region, Procedure?> initializerOf, double effort, CancellationToken cancellation)
{
    private const int StepsEachRun = 12_000, StepsToExplore = 40_000, StepsForHints = 15_000, StepsToShrink = 40_000, MostRuns = 400, RunsUntilHopeless = 20;

    private readonly Dictionary<Check, Counterexample> _found = [];
    private Sampler? _sampler;
    private int _steps, _explored, _stuck, _runs;

    /// <param name="model">Values that the solver suggests.</param>
    /// <param name="facts">Formulas whose constants are worth trying.</param>
    public Counterexample? Find(Check check, IReadOnlyDictionary<Term, BigInteger> model, IEnumerable<Term> facts)
    {
        _sampler ??= new([.. facts.Concat(entry.Procedure.Body.Order.Blocks().SelectMany(block => block.Statements).SelectMany(TermsOf)).SelectMany(fact => fact.Subterms()).Where(term => term.Op is Op.Number or Op.Literal)
            .SelectMany(term => term.Number is { } number ? [BigInteger.Abs(number)] : new[] { term }).Where(term => !(term.Number > int.MaxValue / 2)).Distinct().Take(60)]);
        _steps = 0;
        for (int attempt = 0; attempt < 24 && _steps < StepsForHints * effort && !_found.ContainsKey(check) && !(IsHopeless && attempt > 2); attempt++)
        {
            _sampler.Size = attempt / 2;
            Try([.. shapes.Select((shape, i) => _sampler.Draw(shape, attempt == 1 || _sampler.Below(5) == 1 ? null : observer => Observe(model, entry.Arguments[i], observer)))]);
        }
        for (_steps = _explored; _steps < StepsToExplore * effort && _runs < MostRuns * effort && !_found.ContainsKey(check) && !IsHopeless; _explored = _steps)
        {
            _sampler.Size = 1 + (_runs / 15);
            Try([.. shapes.Select(shape => _sampler.Draw(shape))]);
        }
        return _found.TryGetValue(check, out var found) ? Shrink(found) : null;
    }

    private bool IsHopeless => _runs >= RunsUntilHopeless && _stuck * 10 >= _runs * 9 || (_runs > 0 && shapes.All(shape => shape is OpaqueShape));

    private static IEnumerable<Term> TermsOf(Statement statement) => statement switch { Native native => native.Arguments, Call call => call.Arguments, Assign assign => [assign.Value], Assume assume => [assume.Fact], _ => [] };

    private BigInteger? Observe(IReadOnlyDictionary<Term, BigInteger> model, Term input, Symbol? observer) =>
        model.TryGetValue(observer is null ? input : Terms.Apply(observer, input), out var value) || (Builtins.Length.Equals(observer) && model.TryGetValue(Terms.Select(Builtins.Count, entry.Heap, input), out value)) ? value : null;

    private Counterexample? Try(IReadOnlyList<Sample> inputs)
    {
        var run = new Interpreter(initializerOf, StepsEachRun, cancellation);
        List<Term?> arguments = [.. inputs.Select(input => input.Materialize(run))];
        bool isMade = !arguments.Contains(null) && !run.IsOver;
        if (isMade) run.Run(entry.Procedure, arguments!);
        (_steps, _runs, _stuck) = (_steps + run.Steps + 5, _runs + 1, _stuck + (run.IsStuck ? 1 : 0));
        if (!isMade || run.Failure is not { Obligation.Check: { } failed } failure) return null;
        var found = new Counterexample(inputs, failure);
        if (!_found.ContainsKey(failed)) _found[failed] = found;
        return found;
    }

    private Counterexample Shrink(Counterexample found)
    {
        var (runs, stuck) = (_runs, _stuck);
        _steps = 0;
        for (bool shrank = true; shrank;)
        {
            shrank = false;
            for (int i = 0; i < shapes.Count; i++)
            {
                while (found.Inputs[i].Smaller().TakeWhile(_ => _steps < StepsToShrink).Select(smaller => Try([.. found.Inputs.Select((input, j) => j == i ? smaller : input)]))
                    .FirstOrDefault(other => other?.Failure.Obligation.Check == found.Failure.Obligation.Check) is { } simpler)
                {
                    (found, shrank) = (simpler, true);
                }
            }

            // Inputs that a precondition ties together can only shrink together.
            var halved = found.Inputs.Select(input => input.Shape is IntegerShape or CollectionShape && BigInteger.Abs(input.Number) > Sample.MostParts ? input with { Number = input.Number / 2 } : input).ToList();
            if (_steps < StepsToShrink && !halved.SequenceEqual(found.Inputs) && Try(halved) is { } half && half.Failure.Obligation.Check == found.Failure.Obligation.Check) (found, shrank) = (half, true);
        }
        (_runs, _stuck) = (runs, stuck);
        return found;
    }
}
