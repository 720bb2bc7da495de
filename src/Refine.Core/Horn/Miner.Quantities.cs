using Refine.Core.Logic;
using static Refine.Core.Logic.Terms;

namespace Refine.Core.Horn;

// Candidates about the numbers that change: their bounds, their strides and their relations.
internal sealed partial class Miner
{
    private const int MostQuantities = 10, MostBounds = 5, MostRelated = 4;

    private static readonly int[] Gains = [8, 16, 32];

    private readonly List<Term> _quantities = [];
    private readonly HashSet<Term> _wanted = [];
    private readonly Dictionary<Term, BigInteger> _steps = [];

    private bool IsNumeric(Term term) => term.Op switch
    {
        Op.Number => !term.Number!.Value.IsZero,
        Op.Apply => term.Symbol!.IsNumber || _quantities.Contains(term),
        Op.Select => ((Region)term.Tag!).IsNumber,
        Op.Ite => IsNumeric(term[1]) || IsNumeric(term[2]),
        _ => term.Sort == Sort.Int && term.Op is not (Op.Literal or Op.Float),
    };

    private IEnumerable<Term> QuantitiesIn(Term term) => term.Subterms(part => part.Stamp > unknown.Stamp && part.Sort != Sort.Heap)
        .Where(part => part.Stamp > unknown.Stamp && part.Sort != Sort.Heap && part.Op is Op.Apply or Op.Select && part.Weight < 30 && IsInScope(part));

    private bool IsRelevant(Term term) => unknown.Kind != UnknownKind.Loop || QuantitiesIn(term).Any(_wanted.Contains);

    /// <summary>What a goal mentions matters, and so does what it is compared with or computed from, and what counts the rounds.</summary>
    private void SpreadRelevance()
    {
        for (int round = 0; round < 3; round++)
        {
            var sources = _wanted.Where(wanted => wanted.Weight < 4).OrderBy(wanted => wanted.Id).SelectMany(ValuesOf).Concat(_guards.Where(IsRelevant)).Concat(_wanted.Count > 0 ? _guards.Take(2) : []).ToList();
            _wanted.UnionWith(sources.SelectMany(QuantitiesIn));
        }
    }

    private void NoteParts(Term atom, bool isGoal)
    {
        if (isGoal) _wanted.UnionWith(QuantitiesIn(atom));
        if (!isGoal && atom.Stamp <= unknown.Stamp) return;
        if (atom.Op != Op.NonPositive && !(atom.Op == Op.Eq && atom.Arguments.Any(IsNumeric))) return;
        foreach (var (part, _) in atom.Arguments.SelectMany(side => LinearSum.Of(side).Parts))
        {
            var kind = part.Stamp > unknown.Stamp ? _quantities : _bounds;
            if (part.Weight < 30 && part.Op != Op.Ite && (part.Op != Op.Select || ((Region)part.Tag!).Kind != RegionKind.Element) && part.Symbol?.Equals(Builtins.CharAt) != true
                && (kind == _bounds || part.Op is Op.Apply or Op.Select) && part.Symbol?.Equals(Builtins.Published) != true && !kind.Contains(part) && IsInScope(part))
            {
                kind.Add(part);
            }
        }
    }

    private void ProposeQuantities()
    {
        SpreadRelevance();
        _quantities.RemoveAll(quantity => !IsRelevant(quantity));
        for (int i = 0; i < unknown.Formals.Count; i++)
        {
            var formal = unknown.Formals[i];
            bool isNumber = formal.Symbol?.IsNumber == true || unknown.Definitions.Any(clause => IsNumeric(clause.Head[i]));
            if (formal.Sort == Sort.Int && formal.Stamp > unknown.Stamp && isNumber && !_quantities.Contains(formal) && IsRelevant(formal)) _quantities.Add(formal);
            if (formal.Sort == Sort.Bool && IsRelevant(formal)) Propose(formal);
        }
        var quantities = _quantities.Take(MostQuantities).ToList();
        var starts = quantities.ToDictionary(quantity => quantity, quantity => ValuesOf(quantity).Where(value => value.Stamp <= unknown.Stamp).Distinct().Take(4).ToList());
        foreach (var quantity in quantities)
        {
            Propose(quantity >= 0 & quantity >= 1 & quantity >= -1);
            foreach (var start in starts[quantity]) Propose(quantity >= start & quantity <= start);
            if (_guards.Exists(guard => guard.Subterms().Contains(quantity * quantity))) Propose(And(Smt.Query.Roots.Select(root => quantity <= (BigInteger)root)));
            var steps = ValuesOf(quantity).SelectMany(value => Cases(value - quantity, 3)).Select(step => step.Number).OfType<BigInteger>().Where(step => !step.IsZero).ToList();
            if (steps.Count == 0) continue;
            var stride = _steps[quantity] = steps.Aggregate(BigInteger.GreatestCommonDivisor) is var divisor && steps[0].Sign < 0 ? -BigInteger.Abs(divisor) : BigInteger.Abs(divisor);
            if (BigInteger.Abs(stride) > 1 && starts[quantity].Count > 0) Propose(Eq(Modulo(quantity - starts[quantity][0], BigInteger.Abs(stride)), 0));
        }
        foreach (var quantity in quantities)
        {
            foreach (var bound in _bounds.Take(MostBounds))
                Propose(quantity <= bound & quantity < bound & (unknown.Kind == UnknownKind.Loop && _steps.ContainsKey(quantity) ? True : quantity >= bound));
        }
        ProposeGrowth(quantities, quantity => starts[quantity].FirstOrDefault());
        ProposeChanges(quantities);
        ProposeRelations([.. quantities.OrderByDescending(_steps.ContainsKey).Take(MostRelated + 2)], quantity => starts[quantity].FirstOrDefault());
    }

    /// <summary>A total that gains little in each round does not wrap around in few rounds.</summary>
    private void ProposeGrowth(List<Term> quantities, Func<Term, Term?> startOf)
    {
        if (quantities.Find(quantity => _steps.TryGetValue(quantity, out var step) && BigInteger.Abs(step).IsOne) is not { } counter || startOf(counter) is not { } first) return;
        foreach (var total in quantities.Where(quantity => !_steps.ContainsKey(quantity) && ValuesOf(quantity).Any(next => !next.Equals(quantity) && next.Subterms().Any(part => part.Op == Op.Sum && part.Arguments.Contains(quantity)))).Take(2))
        {
            foreach (int bits in startOf(total) is null ? [] : Gains.Where(bits => BoundsOf(total)?.Size > BigInteger.One << (bits + 8)))
            {
                var most = (BigInteger.One << bits) * _steps[counter] * (counter - first);
                Propose(total - startOf(total)! <= most & total - startOf(total)! >= -most);
            }
        }
    }

    /// <summary>A recursion may leave a number as it found it, and stored values may keep within the constants around the stores.</summary>
    private void ProposeChanges(List<Term> quantities)
    {
        if (unknown.Kind == UnknownKind.Postcondition && unknown.Formals.Where(formal => formal.Sort == Sort.Heap).ToList() is { Count: 2 } heaps)
        {
            foreach (var quantity in quantities.Where(quantity => quantity.Has(Traits.Heap)))
                Propose(Rewriter.Replace(quantity, heaps[1], heaps[0]) is var before ? quantity >= before & quantity <= before : True);
        }
        var constants = unknown.Kind != UnknownKind.State ? [] : unknown.Definitions.Take(MostRelated).SelectMany(clause => clause.Path.Since(Path.Empty).Select(step => step.Fact).Append(clause.Head))
            .SelectMany(fact => fact.Subterms(part => part.Sort != Sort.Heap).Take(LargestAtom)).Select(part => part.Number).OfType<BigInteger>().Select(BigInteger.Abs).Where(number => number > 1 && number < 1 << 24).Distinct().Take(MostBounds).ToList();
        foreach (var constant in quantities.Count > 0 ? constants : []) Propose(quantities[0] <= constant & quantities[0] < constant);
    }

    /// <summary>Nothing changes in a loop whose test fails at once.</summary>
    private void ProposeIdle()
    {
        if (unknown.Kind != UnknownKind.Loop || unknown.Definitions.Count < 2 || _guards.Find(guard => guard.Op == Op.NonPositive) is not { } test) return;
        var runs = unknown.At(unknown.Definitions[0].Head).Rewrite(test);
        foreach (var (formal, start) in unknown.Bindings(unknown.Definitions[0].Head).Where(pair => pair.Formal.Sort == Sort.Bool || pair.Formal.Symbol?.IsNumber == true).Take(MostRelated)) Propose(runs | Eq(formal, start));
        Propose(Implies(runs, test[0] <= 1));

        ProposeProgress(test);

        // A goal may hold only once the loop runs, or only after its first round.
        var counter = unknown.Bindings(unknown.Definitions[0].Head).FirstOrDefault(pair => _steps.ContainsKey(pair.Formal));
        foreach (var goal in _goals.Where(goal => goal.Op == Op.NonPositive && goal.Stamp > unknown.Stamp).Take(MostRelated))
            Propose(Implies(runs, goal) & (counter.Formal is null ? True : Eq(counter.Formal, counter.Argument) | goal));
    }

    /// <summary>What is wanted of the limit may hold of the counter so far, and what is wanted of the whole is what is done plus what is left.</summary>
    private void ProposeProgress(Term test)
    {
        var parts = LinearSum.Of(test[0]).Parts.Select(part => part.Term).ToList();
        if (parts.Count != 2 || parts.Find(_formals.Contains) is not { } counter || parts.Find(part => part.Stamp <= unknown.Stamp) is not { } limit) return;
        foreach (var goal in _wholeGoals.Take(MostRelated)) Propose(Rewriter.Replace(goal, limit, counter));
    }

    private void ProposeRemainders()
    {
        foreach (var (formal, start) in unknown.Kind == UnknownKind.Loop && unknown.Definitions.Count > 1 ? unknown.Bindings(unknown.Definitions[0].Head).Where(pair => pair.Formal.Sort == Sort.Int && pair.Argument.Op == Op.Apply) : [])
        {
            foreach (var goal in _wholeGoals.Where(goal => goal.Op == Op.Eq).Take(MostRelated))
            {
                if (goal.Arguments.FirstOrDefault(side => side.Is(SymbolKind.Defined) && side.Arguments.Contains(start)) is { } whole)
                    Propose(Rewriter.Replace(goal, whole, whole - Rewriter.Replace(whole, start, formal)));
            }
        }
    }

    private void ProposeRelations(List<Term> quantities, Func<Term, Term?> startOf)
    {
        foreach (var (left, right) in from left in quantities from right in quantities where !left.Equals(right) select (left, right))
        {
            Propose(left <= right & left < right);
            if (startOf(left) is not { } leftStart || startOf(right) is not { } rightStart || quantities.IndexOf(left) >= MostRelated || quantities.IndexOf(right) >= MostRelated) continue;
            var (leftGain, rightGain) = (left - leftStart, right - rightStart);
            Propose(leftGain <= rightGain & leftGain + rightGain <= 0 & leftGain + rightGain >= 0);
            if (!_steps.TryGetValue(left, out var leftStep) || !_steps.TryGetValue(right, out var rightStep)) continue;
            Propose(rightStep * leftGain <= leftStep * rightGain);
            foreach (var third in quantities.Take(MostRelated).Where(third => _steps.ContainsKey(third) && !third.Equals(left) && !third.Equals(right)))
                if (startOf(third) is { } thirdStart) Propose(Eq(leftGain + rightGain, third - thirdStart));
        }
    }

    /// <summary>What each clause makes of a quantity, in ideal arithmetic.</summary>
    private IEnumerable<Term> ValuesOf(Term quantity) =>
        unknown.Definitions.Take(12).Select(clause => unknown.At(clause.Head).Rewrite(quantity)).Where(value => value.Weight < 300)
            .Select(value => value.Stamp <= unknown.Stamp ? value : new Rewriter(part => part.Has(Traits.Wrap) ? null : part, part => part.Op == Op.Wrap ? part[0] : part).Rewrite(value));
}
