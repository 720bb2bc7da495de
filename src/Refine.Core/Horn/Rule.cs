using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>One consequence of a fact: where the conditions hold, so does the conclusion.</summary>
internal sealed class Rule(Term conclusion, Term[] conditions)
{
    private const int LargestTwoWay = 40, MostConditions = 6, MostRules = 60;

    public Term Conclusion => conclusion;

    public Term[] Conditions => conditions;

    public LinearSum? Bound { get; } = conclusion.Op == Op.NonPositive ? LinearSum.Of(conclusion[0]) : null;

    /// <summary>What it is looked up by: each term with the side from which it is bounded, the values that an unknown describes, or else the conclusion.</summary>
    public Fingerprint[] Keys => field ??= [.. Bound?.Parts.Select(part => KeyOf(part.Term, part.Factor.Sign))
        ?? (Conclusion.Is(SymbolKind.Unknown) ? Conclusion.Arguments.Where(argument => argument.Op != Op.Number).SelectMany(Layers).Distinct().Select(argument => KeyOf(argument, Described)) : [KeyOf(Conclusion, 0)])];

    public static int Described => 2;

    public static Fingerprint KeyOf(Term term, int side) => term.Id.With(unchecked((ulong)side));

    public static List<Rule> From(Term fact)
    {
        var rules = new List<Rule>();
        Add(fact, [], rules);
        return rules;
    }

    /// <summary>The disjuncts of a formula, if it is a disjunction in any spelling.</summary>
    public static IReadOnlyList<Term>? CasesOf(Term formula) => formula.Op == Op.Or ? formula.Arguments : formula is { Op: Op.Not } && formula[0].Op == Op.And ? [.. formula[0].Arguments.Select(Terms.Not)] : null;

    /// <summary>The conjuncts of a formula, if it is a conjunction in any spelling.</summary>
    public static IReadOnlyList<Term>? PartsOf(Term formula) => formula.Op switch
    {
        Op.And => formula.Arguments,
        Op.Not when formula[0].Op == Op.Or => [.. formula[0].Arguments.Select(Terms.Not)],
        Op.Not when formula[0].Op == Op.Ite => [Terms.Implies(formula[0][0], !formula[0][1]), formula[0][0] | !formula[0][2]],
        Op.Ite => [Terms.Implies(formula[0], formula[1]), formula[0] | formula[2]],
        Op.Eq => formula[0].Sort == Sort.Bool ? [Terms.Implies(formula[0], formula[1]), Terms.Implies(formula[1], formula[0])] : [formula[0] <= formula[1], formula[0] >= formula[1]],
        _ => null,
    };

    private static IEnumerable<Term> Layers(Term value) => value.Op == Op.Blend ? Layers(value[0]).Take(8).Prepend(value) : value.Op == Op.Sum ? LinearSum.Of(value).Parts.Select(part => part.Term) : [value];

    private static void Add(Term fact, Term[] conditions, List<Rule> rules)
    {
        if (fact.IsTrue || conditions.Length > MostConditions || rules.Count > MostRules) return;
        rules.Add(new(fact, conditions));
        if (PartsOf(fact) is { } parts)
        {
            foreach (var part in parts) Add(part, conditions, rules);
        }
        else if (CasesOf(fact) is { } cases)
        {
            // A large one is an implication, and is used only forwards.
            for (int i = fact.Weight <= LargestTwoWay ? 0 : cases.Count - 1; i < cases.Count; i++) Add(cases[i], [.. conditions, .. cases.Where((_, j) => j != i).Select(Terms.Not)], rules);
        }
        else if (fact.Op == Op.Not && fact[0] is { Op: Op.Eq } equation && equation[0].Sort == Sort.Int)
        {
            Add(equation[0] < equation[1], [.. conditions, equation[0] <= equation[1]], rules);
            Add(equation[0] > equation[1], [.. conditions, equation[0] >= equation[1]], rules);
        }
        else if (fact.Op == Op.NonPositive && fact.Has(Traits.Wrap))
        {
            AddUnwrapped(fact[0], conditions, rules);
        }
    }

    /// <summary>A test of a result that may have wrapped around also bounds the ideal one, if it has not.</summary>
    private static void AddUnwrapped(Term sum, Term[] conditions, List<Rule> rules)
    {
        if (LinearSum.Of(sum).Parts.FirstOrDefault(part => part.Term.Op == Op.Wrap) is not ({ Tag: Wrapping { Range: var range } } wrap, var factor)) return;
        Add(sum + (factor * (wrap[0] - wrap)) <= 0, [.. conditions, factor.Sign > 0 ? wrap[0] <= range.Max : wrap[0] >= range.Min], rules);
        // As in (uint)i < (uint)length: a negative number would come out large.
        if (factor.Sign > 0 && range.Min.IsZero) rules.Add(new(wrap[0] >= 0, [.. conditions, wrap < range.Size / 2, wrap[0] >= -range.Size / 2]));
    }
}
