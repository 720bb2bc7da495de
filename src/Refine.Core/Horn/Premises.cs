using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>The rules of a path, and those of the cases that a proof is in.</summary>
internal sealed class Premises
{
    private readonly Dictionary<(Term, int), List<Rule>> _index = [];
    private readonly Func<Term, List<Rule>> _rulesOf;

    public Premises(Path path, Func<Term, List<Rule>> rulesOf)
    {
        _rulesOf = rulesOf;
        foreach (var step in path.Since(Path.Empty)) Add(step.Fact);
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
        Add(fact);
        bool isProved = prove();
        foreach (var key in _rulesOf(fact).SelectMany(rule => rule.Keys)) _index[key].RemoveAt(_index[key].Count - 1);
        return isProved;
    }

    private void Add(Term fact)
    {
        foreach (var rule in _rulesOf(fact))
        {
            foreach (var key in rule.Keys)
            {
                if (!_index.TryGetValue(key, out var rules)) _index[key] = rules = [];
                rules.Add(rule);
            }
        }
    }
}
