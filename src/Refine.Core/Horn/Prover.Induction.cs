using Refine.Core.Logic;

namespace Refine.Core.Horn;

// A goal about the arguments of an unknown is its own qualifier: it holds if every clause of the unknown keeps it.
internal sealed partial class Prover
{
    private const int MostInductions = 24, MostOpenEach = 3, MostOpen = 8, MostUnknownsTried = 2, MostBounded = 12;

    private readonly HashSet<(Unknown, Term)> _refused = [];
    private readonly HashSet<Unknown> _bounded = [];
    private readonly Dictionary<(Term Application, Term Lemma), Term> _instances = [];
    private readonly Dictionary<(Term Application, Term Goal), Term?> _lemmas = [];

    /// <summary>The lemmas that are being proved, and those whose proofs rely on them, in order.</summary>
    private readonly List<(Unknown Unknown, Term Lemma)> _provisional = [];
    private readonly List<Unknown> _open = [];
    private int _inductions;

    /// <summary>Finds out which numbers of a loop only rise or only fall, and which of its tests hold but for one step.</summary>
    public void EstablishBounds(Unknown loop)
    {
        if (loop.Kind != UnknownKind.Loop || loop.Definitions.Count < 2 || !_bounded.Add(loop)) return;
        var numbers = loop.Bindings(loop.Definitions[0].Head).Where(pair => pair.Formal.Symbol?.IsNumber == true).Take(MostBounded).ToList();
        var tests = loop.Definitions[1].Path.Since(loop.Start).Where(step => step.IsGuard).SelectMany(step => step.Fact.Conjuncts()).Where(test => test.Op == Op.NonPositive && test.Stamp > loop.Stamp && loop.CanSpeakOf(test)).Take(2);
        foreach (var guesses in numbers.Select(pair => new[] { pair.Formal >= pair.Argument, pair.Formal <= pair.Argument, pair.Formal >= 0 }).Concat(tests.Select(test => new[] { test[0] <= 1 })))
        {
            (_inductions, _work) = (0, 0);
            _ = guesses.Any(guess => guess.Op == Op.NonPositive && Induce(loop, guess));
        }
    }

    /// <summary>The rules whose conclusions apply an unknown to a term, or to the heap or object that it is read from.</summary>
    [MethodImpl(Hot.Path)]
    private static List<Rule> Describing(Premises premises, Term term)
    {
        var rules = premises.Find(term, Rule.Described, []);
        for (; term.Op == Op.Select || (term.Op == Op.Apply && term.Parts.Length == 1); term = term[term.Op == Op.Select ? 1 : 0])
        {
            premises.Find(term[0], Rule.Described, rules);
            if (term.Op == Op.Select) premises.Find(term[1], Rule.Described, rules);
        }
        return rules;
    }

    private bool Induce(Unknown unknown, Term lemma)
    {
        if (unknown.Lemmas.Contains(lemma)) return true;
        if (unknown.IsDistrusted || unknown.Definitions.Count == 0 || _refused.Contains((unknown, lemma)) || _open.Count >= MostOpen || _open.Count(other => other == unknown) >= MostOpenEach || ++_inductions > MostInductions) return false;
        int start = _provisional.Count;
        _provisional.Add((unknown, lemma));
        unknown.Lemmas.Add(lemma);
        _open.Add(unknown);
        bool holds = false;
        try
        {
            return holds = unknown.Definitions.TrueForAll(clause => Attempt(clause.Path, unknown.At(clause.Head).Rewrite(lemma)));
        }
        finally
        {
            _open.RemoveAt(_open.Count - 1);
            if (!holds && _inductions <= MostInductions && _work <= MostWork) _refused.Add((unknown, lemma));
            foreach (var (owner, dependent) in holds ? [] : _provisional.Skip(start)) owner.Lemmas.Remove(dependent);
            if (!holds || _open.Count == 0) _provisional.RemoveRange(start, _provisional.Count - start);
        }
    }

    [MethodImpl(Hot.Path)]
    private void AddLemmasAbout(Term term, int side, List<Rule> describing, List<Rule> rules)
    {
        foreach (var described in describing)
        {
            foreach (var lemma in Unknown.Of(described.Conclusion)!.Lemmas)
            {
                foreach (var rule in RulesOf(Instance(described.Conclusion, lemma)))
                    if (rule.Bound?.FactorOf(term).Sign == side) rules.Add(described.Conditions.Length == 0 ? rule : new(rule.Conclusion, [.. rule.Conditions, .. described.Conditions]));
            }
        }
    }

    private Term Instance(Term application, Term lemma) =>
        _instances.TryGetValue((application, lemma), out var known) ? known : _instances[(application, lemma)] = Unknown.Of(application)!.At(application).Rewrite(lemma);

    private bool ByInduction(List<Rule> describing, Term goal, Func<Rule, bool> applies) => describing.Distinct().Take(MostUnknownsTried).Any(described =>
    {
        var (application, unknown) = (described.Conclusion, Unknown.Of(described.Conclusion)!);
        if (!_lemmas.TryGetValue((application, goal), out var lemma)) _lemmas[(application, goal)] = lemma = LemmaFor(unknown, application, goal);
        return lemma is not null && !IsRefused(unknown, lemma) && applies(described) && Induce(unknown, lemma);
    });

    private bool IsRefused(Unknown unknown, Term lemma) => _refused.Contains((unknown, lemma)) && !unknown.Lemmas.Contains(lemma);

    /// <summary>A goal as a formula over an unknown's formals, if it can be read as one.</summary>
    private Term? LemmaFor(Unknown unknown, Term application, Term goal)
    {
        var pairs = unknown.Formals.Zip(application.Arguments, (formal, argument) => (formal, argument)).Where(pair => pair.argument.Op != Op.Number && pair.formal.Stamp > unknown.Stamp && pair.formal.Sort == pair.argument.Sort).ToList();
        var lemma = Rewriter.Replace(goal, pairs.ConvertAll(pair => pair.argument), pairs.ConvertAll(pair => pair.formal));
        return lemma.Stamp > unknown.Stamp && unknown.CanSpeakOf(lemma) && Instance(application, lemma).Equals(goal) ? lemma : null;
    }
}
