using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>The rules of a path, and those of the cases that a proof is in.</summary>
internal sealed class Premises
{
    private readonly Dictionary<(Term, int), List<Rule>> _index = [];
    private readonly Dictionary<(Term, int), BigInteger> _limits = [];
    private readonly Dictionary<(Term, int), BigInteger?> _known = [];
    private readonly Func<Term, List<Rule>> _rulesOf;

    public Premises(Path path, Func<Term, List<Rule>> rulesOf)
    {
        _rulesOf = rulesOf;
        foreach (var rule in path.Since(Path.Empty).SelectMany(step => rulesOf(step.Fact)))
        {
            // Of the plain bounds on a term only the best counts.
            if (rule is not { Conditions.IsEmpty: true, Bound: { Parts: { Count: 1 } parts } bound } || !BigInteger.Abs(parts[0].Factor).IsOne) Add(rule);
            else if (!_limits.TryGetValue((parts[0].Term, parts[0].Factor.Sign), out var best) || best < bound.Constant) _limits[(parts[0].Term, parts[0].Factor.Sign)] = bound.Constant;
        }
    }

    /// <summary>A number that a term is at most, or with a negative side at least, by its form and the path's plain bounds.</summary>
    [MethodImpl(Hot.Path)]
    public BigInteger? Limit(Term term, int side)
    {
        if (term.Op == Op.Number) return term.Number;
        if (_known.TryGetValue((term, side), out var known)) return known;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        BigInteger?[] limits = [_limits.TryGetValue((term, side), out var constant) ? -side * constant : null, Terms.BoundsOf(term) is { } bounds ? side > 0 ? bounds.Max : bounds.Min : null, term.Op switch
        {
            Op.Sum => term.Arguments.Aggregate((BigInteger?)0, (sum, part) => sum + Limit(part, side)),
            Op.Scale => term[0].Number * Limit(term[1], side * term[0].Number!.Value.Sign),
            Op.Ite when Limit(term[1], side) is { } then && Limit(term[2], side) is { } otherwise => side > 0 ? BigInteger.Max(then, otherwise) : BigInteger.Min(then, otherwise),
            Op.Wrap when ((Wrapping)term.Tag!).Range is var range && Limit(term[0], -1) >= range.Min && Limit(term[0], 1) <= range.Max => Limit(term[0], side),
            _ => null,
        }];
        return _known[(term, side)] = side > 0 ? limits.Min() : limits.Max();
    }

    /// <summary>The latest first.</summary>
    public Rule[] Find(Term term, int side)
    {
        if (!_index.TryGetValue((term, side), out var rules)) return [];
        var found = rules.ToArray();
        Array.Reverse(found);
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

    private void Add(Rule rule)
    {
        foreach (var key in rule.Keys)
        {
            if (!_index.TryGetValue(key, out var rules)) _index[key] = rules = [];
            rules.Add(rule);
        }
    }
}
