using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>The rules of a path, and those of the cases that a proof is in.</summary>
internal sealed class Premises
{
    private readonly Dictionary<Fingerprint, List<Rule>> _index = [];
    private readonly Dictionary<Fingerprint, BigInteger> _limits = [];
    private readonly Dictionary<Fingerprint, BigInteger?> _known = [];
    private readonly Func<Term, List<Rule>> _rulesOf;

    public Premises(Path path, Func<Term, List<Rule>> rulesOf)
    {
        _rulesOf = rulesOf;
        foreach (var rule in path.Since(Path.Empty).SelectMany(step => rulesOf(step.Fact)))
        {
            // Of the plain bounds on a term only the best counts.
            if (rule is not { Conditions.Length: 0, Bound: { Parts: { Count: 1 } parts } bound } || !BigInteger.Abs(parts[0].Factor).IsOne) Add(rule);
            else if (!_limits.TryGetValue(rule.Keys[0], out var best) || best < bound.Constant) _limits[rule.Keys[0]] = bound.Constant;
        }
    }

    /// <summary>A number that a term is at most, or with a negative side at least, by its form and the path's plain bounds.</summary>
    [MethodImpl(Hot.Path)]
    public BigInteger? Limit(Term term, int side)
    {
        if (term.Op == Op.Number) return term.Number;
        var key = Rule.KeyOf(term, side);
        if (_known.TryGetValue(key, out var known)) return known;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var best = LimitByParts(term, side);
        if (_limits.TryGetValue(key, out var constant)) Improve(-side * constant);
        if (Terms.BoundsOf(term) is { } bounds) Improve(side > 0 ? bounds.Max : bounds.Min);
        return _known[key] = best;

        void Improve(BigInteger limit) => best = best is not { } other ? limit : side > 0 ? BigInteger.Min(other, limit) : BigInteger.Max(other, limit);
    }

    /// <summary>Adds the rules for a term to a list, the latest first.</summary>
    [MethodImpl(Hot.Path)]
    public List<Rule> Find(Term term, int side, List<Rule> found)
    {
        if (!_index.TryGetValue(Rule.KeyOf(term, side), out var rules)) return found;
        for (int i = rules.Count - 1; i >= 0; i--) found.Add(rules[i]);
        return found;
    }

    public bool Supposing(Term fact, Func<bool> prove)
    {
        if (fact.IsFalse) return true;
        _rulesOf(fact).ForEach(Add);
        bool isProved = prove();
        foreach (var key in _rulesOf(fact).SelectMany(rule => rule.Keys)) _index[key].RemoveAt(_index[key].Count - 1);
        return isProved;
    }

    [MethodImpl(Hot.Path)]
    private BigInteger? LimitByParts(Term term, int side)
    {
        switch (term.Op)
        {
            case Op.Sum:
                BigInteger? sum = BigInteger.Zero;
                foreach (var part in term.Parts) sum += Limit(part, side);
                return sum;
            case Op.Scale:
                return term[0].Number * Limit(term[1], side * term[0].Number!.Value.Sign);
            case Op.Ite when Limit(term[1], side) is { } then && Limit(term[2], side) is { } otherwise:
                return side > 0 ? BigInteger.Max(then, otherwise) : BigInteger.Min(then, otherwise);
            case Op.Wrap when ((Wrapping)term.Tag!).Range is var range && Limit(term[0], -1) >= range.Min && Limit(term[0], 1) <= range.Max:
                return Limit(term[0], side);
            default:
                return null;
        }
    }

    [MethodImpl(Hot.Path)]
    private void Add(Rule rule)
    {
        foreach (var key in rule.Keys)
        {
            if (!_index.TryGetValue(key, out var rules)) _index[key] = rules = [];
            rules.Add(rule);
        }
    }
}
