using Refine.Core.Logic;
using Path = Refine.Core.Horn.Path;

namespace Refine.Core.Typing;

/// <summary>The type of every variable at a point: each is a singleton, a term over the constants that the path constrains.</summary>
internal sealed record State(ImmutableDictionary<Symbol, Term> Variables, Path Path)
{
    public Term this[Symbol variable] => Variables.TryGetValue(variable, out var value) ? value : throw new InvalidOperationException($"'{variable}' has no value here.");

    public State Set(Symbol variable, Term value) => this with { Variables = Variables.SetItem(variable, Terms.As(variable.Sort, value)) };

    public State? Assume(Term fact) => Terms.AsBool(fact).IsFalse ? null : this with { Path = Path.With(fact) };

    public State? Where(Term guard) => guard.IsFalse ? null : this with { Path = Path.Where(guard) };

    /// <summary>The exact join of states whose guards exclude each other.</summary>
    public static State? Merge(IReadOnlyList<State> states)
    {
        if (states.Count <= 1) return states.Count == 0 ? null : states[0];

        // Closest relatives first, so that each join mentions only the guards that tell two states apart.
        var open = new List<State>();
        foreach (var state in states)
        {
            while (open.Count > 1 && Kinship(open[open.Count - 2], open[open.Count - 1]) >= Kinship(open[open.Count - 1], state)) JoinLast();
            open.Add(state);
        }
        while (open.Count > 1) JoinLast();
        return open[0];

        void JoinLast()
        {
            open[open.Count - 2] = Join(open[open.Count - 2], open[open.Count - 1]);
            open.RemoveAt(open.Count - 1);
        }
    }

    private static int Kinship(State left, State right) => Path.CommonStart(left.Path, right.Path).Depth;

    private static State Join(State left, State right)
    {
        var start = Path.CommonStart(left.Path, right.Path);
        var (leftSteps, rightSteps) = (left.Path.Since(start), right.Path.Since(start));
        var (isLeft, isRight) = (GuardOf(leftSteps), GuardOf(rightSteps));
        var path = start.Where(isLeft | isRight);

        // Where the two part at one test, that test alone tells them apart.
        if (leftSteps.Count > 0 && rightSteps.Count > 0 && leftSteps[0].IsGuard && rightSteps[0].Fact.Equals(!leftSteps[0].Fact) && rightSteps[0].IsGuard)
            (isLeft, isRight) = (leftSteps[0].Fact, rightSteps[0].Fact);
        path = Keep(Keep(path, leftSteps, isLeft), rightSteps, isRight);
        if (left.Variables == right.Variables) return new(left.Variables, path);

        var variables = left.Variables.ToBuilder();
        foreach (var pair in right.Variables)
        {
            if (!variables.TryGetValue(pair.Key, out var other)) variables[pair.Key] = pair.Value;
            else if (!other.Equals(pair.Value)) variables[pair.Key] = Terms.Ite(isLeft, other, pair.Value);
        }
        return new(variables.ToImmutable(), path);
    }

    private static Term GuardOf(List<Path> steps) => Terms.And(steps.Where(step => step.IsGuard).Select(step => step.Fact));

    private static Path Keep(Path path, List<Path> steps, Term guard)
    {
        Term[] facts = [.. steps.Where(step => !step.IsGuard).Select(step => step.Fact)];
        return facts.Length > 24 ? path.With(Terms.Implies(guard, Terms.And(facts))) : facts.Aggregate(path, (kept, fact) => kept.With(Terms.Implies(guard, fact)));
    }
}
