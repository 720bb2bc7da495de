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
            if (premises.Find(goal, 0, []).Exists(rule => Meets(rule, depth))) return true;
            if (Rule.PartsOf(goal) is { } parts) return parts.All(part => Shows(part, depth));
            if (Rule.CasesOf(goal) is { } cases) return cases.Any(each => Shows(each, Math.Min(depth, 1))) || (depth > 1 && premises.Supposing(!Terms.Or(cases.Take(cases.Count - 1)), () => Shows(cases[cases.Count - 1], depth)));
            return goal.Op == Op.Not && goal[0] is { Op: Op.Eq } equation && equation[0].Sort == Sort.Int && (Shows(equation[0] > equation[1], depth) || Shows(equation[0] < equation[1], depth));
        }

        private bool Meets(Rule rule, int depth)
        {
            if (rule.Conditions.Length == 0) return true;
            if (depth <= 0 || _using.Contains(rule)) return false;
            _using.Add(rule);
            bool isMet = Array.TrueForAll(rule.Conditions, condition => Shows(condition, depth - 1));
            _using.RemoveAt(_using.Count - 1);
            return isMet;
        }

        [MethodImpl(Hot.Path)]
        private bool IsNonPositive(Term sum, int depth)
        {
            if (premises.Limit(sum, 1) is { Sign: <= 0 }) return true;
            var parts = LinearSum.Of(sum);
            var (term, factor) = parts.Youngest();
            var describing = Describing(premises, term);
            var steps = StepsFrom(parts, term, factor, describing);
            foreach (var step in steps)
                if (step.IsDone && Meets(step.Rule, depth)) return true;
            if (depth <= 0) return false;
            if (term.Size > LargestSplit && premises.Limit(term, factor.Sign) is { } far && With(far)) return true;
            if (ByMeaning() || (describing.Count > 0 && prover.ByInduction(describing, Terms.NonPositive(parts), rule => Meets(rule, depth)))) return true;
            int tried = 0;
            foreach (var step in steps)
                if (!step.IsDone && tried++ < MostRulesTried && Follows(step, depth)) return true;
            return premises.Limit(term, factor.Sign) is { } limit && With(limit);

            bool With(Term value) => Shows(Terms.NonPositive(LinearSum.Of(sum).Add(term, -factor).Add(Terms.AsInt(value), factor)), depth);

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
                    Shows(Terms.NonPositive(Without(parts, term, factor, LinearSum.Of(factor.Sign > 0 ? (divisor * term) - term[0] : term[0] - (divisor * term) - divisor + 1))), depth - 1) && (term.Op == Op.FloorDivide || factor.Sign < 0 || Shows(term[0] >= 0, depth)),
                Op.Remainder => Shows(term[1] > 0, depth - 1) && (factor.Sign > 0 ? With(term[1] - 1) : With(0) && Shows(term[0] >= 0, depth)),
                Op.BitAnd => term.Arguments.Any(mask => With(factor.Sign > 0 ? mask : 0) && Shows(mask >= 0, depth - 1)),
                _ => false,
            };
        }

        /// <summary>The ways to replace a term of a sum by a bound that leave something to hope for, those with the fewest conditions first.</summary>
        [MethodImpl(Hot.Path)]
        private List<Step> StepsFrom(LinearSum sum, Term term, BigInteger factor, List<Rule> describing)
        {
            var (rules, steps, count) = (premises.Find(term, factor.Sign, []), new List<Step>(), 0);
            prover.AddLemmasAbout(term, factor.Sign, describing, rules);
            foreach (var rule in rules)
            {
                if (count == 8 * MostRulesTried || _using.Contains(rule)) continue;
                count++;
                var left = Without(sum, term, factor, rule.Bound!);
                bool? isTrue = left.IsEvidentlyNonPositive();
                int at = steps.Count;
                while (at > 0 && steps[at - 1].Rule.Conditions.Length > rule.Conditions.Length) at--;
                if (isTrue != false) steps.Insert(at, new(rule, left, isTrue == true));
            }
            prover._work += (sum.Parts.Count + 2) * (count + 2);
            return steps;
        }

        /// <summary>What is left to show not positive, given that another sum with this term is not. Integers round down.</summary>
        [MethodImpl(Hot.Path)]
        private static LinearSum Without(LinearSum sum, Term term, BigInteger factor, LinearSum bound) =>
            BigInteger.Abs(bound.FactorOf(term)) is { IsZero: false } scale ? new LinearSum().Add(sum, scale).Add(bound, -BigInteger.Abs(factor)).Plus(BigInteger.One - scale) : new LinearSum().Plus(BigInteger.One);

        private bool Follows(Step step, int depth)
        {
            _using.Add(step.Rule);
            bool follows = Shows(Terms.NonPositive(step.Left), depth - 1);
            _using.RemoveAt(_using.Count - 1);
            return follows && Meets(step.Rule, depth);
        }
    }

    private sealed record Step(Rule Rule, LinearSum Left, bool IsDone);
}
