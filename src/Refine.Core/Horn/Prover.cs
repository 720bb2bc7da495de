using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>
/// Proves linear goals without the solver, by working back from the goal: the youngest term is replaced by a bound on it until a number is left.
/// It is quick and incomplete, and the size of the code around a goal does not matter to it.
/// </summary>
internal sealed partial class Prover(CancellationToken cancellation)
{
    private const int StepsEachGoal = 500, DeepestChain = 5, MostRulesTried = 8, MostPathsKept = 64, LargestSplit = 40;

    private readonly Dictionary<Term, List<Rule>> _rules = [];
    private readonly Dictionary<Path, Premises> _paths = [];

    /// <summary>The terms that the present goal has had to add up, in its inductions too.</summary>
    private int _work;

    public int MostWork { get; set; } = 200_000;

    public bool Proves(Path path, Term goal)
    {
        (_inductions, _work) = (0, 0);
        return Attempt(path, goal);
    }

    private List<Rule> RulesOf(Term fact) => _rules.TryGetValue(fact, out var known) ? known : _rules[fact] = Rule.From(fact);

    private bool Attempt(Path path, Term goal)
    {
        if (goal.IsTrue) return true;
        cancellation.ThrowIfCancellationRequested();
        // It is taken out while in use, because a proof adds its cases to it.
        if (!_paths.TryGetValue(path, out var premises)) premises = new(path, RulesOf);
        _paths.Remove(path);
        bool isProved = new Proof(this, premises).Shows(goal, DeepestChain);
        if (_paths.Count >= MostPathsKept) _paths.Clear();
        _paths[path] = premises;
        return isProved;
    }

    private sealed class Proof(Prover prover, Premises premises)
    {
        private readonly List<Rule> _using = [];
        private int _steps;

        /// <param name="depth">How many more facts may be chained.</param>
        public bool Shows(Term goal, int depth)
        {
            if (goal.IsTrue || goal.IsFalse || ++_steps > StepsEachGoal || prover._work > prover.MostWork) return goal.IsTrue;
            if (goal.Op == Op.NonPositive) return IsNonPositive(goal[0], depth);
            if (premises.Find(goal, 0).Any(rule => Meets(rule, depth))) return true;
            if (Rule.PartsOf(goal) is { } parts) return parts.All(part => Shows(part, depth));
            if (Rule.CasesOf(goal) is { } cases) return cases.Any(each => Shows(each, Math.Min(depth, 1))) || (depth > 1 && premises.Supposing(!Terms.Or(cases.Take(cases.Count - 1)), () => Shows(cases[cases.Count - 1], depth)));
            return goal.Op == Op.Not && goal[0] is { Op: Op.Eq } equation && equation[0].Sort == Sort.Int && (Shows(equation[0] > equation[1], depth) || Shows(equation[0] < equation[1], depth));
        }

        private bool Meets(Rule rule, int depth)
        {
            if (rule.Conditions.IsEmpty) return true;
            if (depth <= 0 || _using.Contains(rule)) return false;
            _using.Add(rule);
            bool isMet = rule.Conditions.All(condition => Shows(condition, depth - 1));
            _using.RemoveAt(_using.Count - 1);
            return isMet;
        }

        private bool IsNonPositive(Term sum, int depth)
        {
            if (premises.Limit(sum, 1) <= 0) return true;
            var parts = LinearSum.Of(sum);
            var (term, factor) = parts.Parts.Aggregate((youngest, next) => (next.Term.Stamp, next.Term.Size).CompareTo((youngest.Term.Stamp, youngest.Term.Size)) > 0 ? next : youngest);
            var rules = premises.Find(term, factor.Sign).Concat(prover.LemmasAbout(premises, term, factor.Sign)).Where(rule => !_using.Contains(rule)).Take(8 * MostRulesTried).Select(rule => (Rule: rule, Left: Without(rule.Bound!))).ToList();
            prover._work += (parts.Parts.Count + 2) * (rules.Count + 2);
            if (rules.Where(next => next.Left.IsTrue).OrderBy(next => next.Rule.Conditions.Count).Any(next => Meets(next.Rule, depth))) return true;
            if (depth <= 0) return false;
            if (term.Size > LargestSplit && premises.Limit(term, factor.Sign) is { } far && With(far)) return true;
            if (ByMeaning() || prover.ByInduction(premises, term, sum <= 0, rule => Meets(rule, depth))) return true;
            return rules.Where(next => !next.Left.IsTrue && !next.Left.IsFalse).OrderBy(next => next.Rule.Conditions.Count).Take(MostRulesTried).Any(next => Follows(next.Rule, next.Left))
                || (premises.Limit(term, factor.Sign) is { } limit && With(limit));

            bool With(Term value) => Shows(Terms.NonPositive(LinearSum.Of(sum).Add(term, -factor).Add(Terms.AsInt(value), factor)), depth);

            // What is left to show, given that a sum with this term is not positive. Integers round down.
            Term Without(LinearSum bound) => BigInteger.Abs(bound.FactorOf(term)) is { IsZero: false } scale ? Terms.NonPositive(new LinearSum().Add(parts, scale).Add(bound, -BigInteger.Abs(factor)).Plus(1 - scale)) : Terms.False;

            bool Follows(Rule rule, Term rest)
            {
                _using.Add(rule);
                bool follows = Shows(rest, depth - 1);
                _using.RemoveAt(_using.Count - 1);
                return follows && Meets(rule, depth);
            }

            bool Cases(Term choice, Func<Term, Term> around) =>
                Shows(choice[0], 0) ? With(around(choice[1])) : Shows(!choice[0], 0) ? With(around(choice[2]))
                : premises.Supposing(choice[0], () => With(around(choice[1]))) && premises.Supposing(!choice[0], () => With(around(choice[2])));

            bool ByMeaning() => term.Op switch
            {
                Op.Ite => Cases(term, value => value),
                Op.Apply when term.Arguments.Count == 1 && term[0].Op == Op.Ite => Cases(term[0], value => Terms.Apply(term.Symbol!, value)),
                Op.Wrap when ((Wrapping)term.Tag!).Range is var range => With(term[0]) && Shows(factor.Sign > 0 ? term[0] >= range.Min : term[0] <= range.Max, depth),
                Op.Select => Terms.Unfold(term) is { } unfolded && With(unfolded),
                Op.FloorDivide or Op.Quotient when term[1].Number is { Sign: > 0 } divisor =>
                    Shows(Without(LinearSum.Of(factor.Sign > 0 ? (divisor * term) - term[0] : term[0] - (divisor * term) - divisor + 1)), depth - 1) && (term.Op == Op.FloorDivide || factor.Sign < 0 || Shows(term[0] >= 0, depth)),
                Op.Remainder => Shows(term[1] > 0, depth - 1) && (factor.Sign > 0 ? With(term[1] - 1) : With(0) && Shows(term[0] >= 0, depth)),
                Op.BitAnd => term.Arguments.Any(mask => With(factor.Sign > 0 ? mask : 0) && Shows(mask >= 0, depth - 1)),
                _ => false,
            };
        }
    }
}
