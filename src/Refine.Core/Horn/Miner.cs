using Refine.Core.Logic;
using static Refine.Core.Logic.Terms;

namespace Refine.Core.Horn;

/// <summary>Guesses the conjuncts of an unknown from the tests, goals and steps around it. A wrong guess costs only time.</summary>
internal sealed partial class Miner(Unknown unknown, Func<Unknown, List<Term>> candidatesOf)
{
    private const int MostCandidates = 140, MostClauses = 60, MostAtoms = 70, LargestAtom = 120, MostFacts = 600;

    private readonly List<Term> _candidates = [], _atoms = [], _guards = [], _goals = [], _wholeGoals = [];
    private readonly HashSet<Term> _seen = [], _known = [];
    private readonly HashSet<(Term Atom, List<Term>? Role, bool IsFromEntry)> _weighed = [];
    private readonly List<Term> _bounds = [];
    private readonly HashSet<Term> _formals = [.. unknown.Formals];
    private int _collected;
    private readonly Term? _heap = unknown.Formals.LastOrDefault(formal => formal.Sort == Sort.Heap);

    public List<Term> Mine()
    {
        var visited = new HashSet<(Path, Term)>();
        foreach (var clause in unknown.Uses.Take(MostClauses))
        {
            var steps = clause.Path.Since(unknown.Kind == UnknownKind.State ? Path.Empty : Path.CommonStart(unknown.Start, clause.Path));
            Term[] applications = [.. steps.SelectMany(step => Unknown.ApplicationsIn(step.Fact)).Where(application => Unknown.Of(application) == unknown)];
            var origins = OriginsOf(steps);
            foreach (var application in applications.AsEnumerable().Reverse().Take(3))
            {
                var abstraction = AbstractionBy(application, origins);
                if (!clause.Head.Has(Traits.Unknown)) Collect(clause.Head, abstraction, _goals);
                else if (Unknown.Of(clause.Head) != unknown) _wanted.UnionWith(clause.Head.Arguments.Where(argument => argument.Weight < LargestAtom && argument.Sort != Sort.Heap).SelectMany(argument => QuantitiesIn(abstraction.Rewrite(argument))));
                if (Unknown.Of(clause.Head) is { Kind: UnknownKind.Loop or UnknownKind.Postcondition } outer && outer.Stamp < unknown.Stamp)
                {
                    // What the heap must meet at the end of an outer round is a goal here.
                    var inherited = candidatesOf(outer).Where(candidate => candidate.Has(Traits.Heap) || candidate.Op == Op.Forall).ToLookup(candidate => candidate.Op == Op.Forall);
                    foreach (var goal in inherited[true].Take(4).Concat(inherited[false].Take(4))) Collect(outer.At(clause.Head).Rewrite(goal), abstraction, _goals);
                }
                foreach (var step in steps.Where(step => visited.Add((step, application)))) Collect(step.Fact, abstraction, step.IsGuard ? _guards : null);
            }
        }
        foreach (var clause in unknown.Definitions.Take(MostClauses / 4))
        {
            _collected = 0;
            var abstraction = AbstractionBy(clause.Head, []);
            foreach (var step in clause.Path.Since(Path.Empty).AsEnumerable().Reverse().Take(60)) Collect(step.Fact, abstraction, null);
        }

        foreach (var goal in _goals) Propose(goal);
        foreach (var formal in unknown.Formals.Where(formal => formal.Sort == Sort.Int && _atoms.Exists(atom => atom.Op == Op.IsType && atom[0].Equals(formal)))) Propose(!IsNull(formal));
        ProposeShared();
        int likeliest = _candidates.Count;
        ProposeQuantities();
        var numeric = _candidates.GetRange(likeliest, _candidates.Count - likeliest);
        _candidates.RemoveRange(likeliest, numeric.Count);
        ProposeElements();
        ProposePrefixes();
        ProposeIdle();
        ProposeRemainders();
        _candidates.AddRange(numeric);
        foreach (var atom in _atoms.Where(IsRelevant).Take(MostAtoms)) ProposeAround(atom);
        ProposeImplications();
        return _candidates;
    }

    private void ProposeShared()
    {
        if (unknown.Partner is not { } partner || !partner.Formals.Select(formal => formal.Sort).SequenceEqual(unknown.Formals.Select(formal => formal.Sort))) return;
        var miner = new Miner(partner, candidatesOf);
        var at = partner.At(unknown.Apply(unknown.Formals));
        foreach (var shared in miner.Mine().Take(miner._goals.Count + 4).Select(at.Rewrite)) Propose(shared);
        foreach (var opposite in _candidates.Where(candidate => candidate.Op == Op.Eq).Select(Not).ToList()) Propose(opposite);
        _bounds.AddRange(miner._bounds.Where(bound => !_bounds.Contains(bound)));
    }

    private void Propose(Term candidate)
    {
        foreach (var conjunct in candidate.Conjuncts())
            if (_candidates.Count < MostCandidates && !conjunct.IsFalse && conjunct.Stamp > unknown.Stamp && IsInScope(conjunct) && _seen.Add(conjunct)) _candidates.Add(conjunct);
    }

    private bool IsInScope(Term term) => unknown.CanSpeakOf(term);

    /// <summary>What the variables of later loops start from, so that a later goal can be read as one about this unknown.</summary>
    private Dictionary<Term, Term> OriginsOf(List<Path> steps)
    {
        var origins = new Dictionary<Term, Term>();
        foreach (var later in steps.SelectMany(step => Unknown.ApplicationsIn(step.Fact)).Select(Unknown.Of))
        {
            if (later is not { Kind: UnknownKind.Loop, Definitions.Count: > 0 } || later.Stamp <= unknown.Stamp) continue;
            for (int i = 0; i < later.Formals.Count - 1; i++) origins[later.Formals[i]] = As(later.Formals[i].Sort, later.Definitions[0].Head[i]);
        }
        return origins;
    }

    /// <summary>Reads terms as terms about the formals, with ideal arithmetic and the unknown's own heap.</summary>
    private Rewriter AbstractionBy(Term application, Dictionary<Term, Term> origins)
    {
        var formals = new Dictionary<Term, Term>();
        for (int i = 0; i < unknown.Formals.Count; i++)
        {
            var argument = application[i];
            if (argument.Op == Op.Ite && argument[1].Op == Op.Number && argument[2].Op == Op.Number && argument[0].Op == Op.Apply) formals[argument[0]] = AsBool(unknown.Formals[i]);
            else if (argument.Op != Op.Number && argument.Sort != Sort.Heap && unknown.Formals[i].Stamp > unknown.Stamp) formals[argument] = unknown.Formals[i];
        }
        Rewriter abstraction = null!;
        return abstraction = new(
            term => formals.TryGetValue(term, out var formal) ? formal : origins.TryGetValue(term, out var origin) ? abstraction.Rewrite(origin) : term.Sort == Sort.Heap ? _heap ?? term : null,
            term => term.Op == Op.Wrap ? term[0] : term);
    }

    private void Collect(Term fact, Rewriter abstraction, List<Term>? also)
    {
        if (_atoms.Count >= MostAtoms && also != _goals || ++_collected > MostFacts) return;
        NoteContainers(fact, abstraction);
        if (also == _goals)
        {
            if (fact.Weight < LargestAtom && !fact.Has(Traits.Quantifier) && fact.Op != Op.NonPositive && abstraction.Rewrite(fact) is var wanted && !_wholeGoals.Contains(wanted)) _wholeGoals.Add(wanted);
            _needsElements |= fact.Subterms(part => part.Sort != Sort.Heap).Any(part => Slicer.ContentKeyOf(part) is not null);
            _universals.AddRange([.. fact.Subterms(part => part.Op is Op.And or Op.Or).Where(part => part.Op == Op.Forall).Select(abstraction.Rewrite).Where(part => part.Op == Op.Forall).Except(_universals)]);
        }
        if (also == _goals && fact.Weight < LargestAtom && abstraction.Rewrite(fact) is { Op: Op.Or or Op.Eq } whole && IsInScope(whole)) Propose(whole);
        foreach (var found in fact.Subterms(part => part.Sort == Sort.Bool && part.Op != Op.Forall && !part.Is(SymbolKind.Unknown)).Take(40))
        {
            if (found.Sort != Sort.Bool || found.Op is Op.And or Op.Or or Op.Not or Op.Ite || found.Has(Traits.Unknown) || found.Weight > LargestAtom || (found.Op == Op.Eq && found[0].Sort == Sort.Bool)) continue;
            foreach (var atom in Cases(abstraction.Rewrite(found), 2).Select(atom => atom.Op == Op.Not ? atom[0] : atom).Where(atom => atom.Weight < LargestAtom && _weighed.Add((atom, also, IsFromEntry(found)))))
            {
                if (IsTypeRange(atom) || (also != _goals && atom.Subterms(part => part.Sort != Sort.Heap).Any(part => Builtins.Depth.Equals(part.Symbol)))) continue;
                if (also is null && unknown.Kind == UnknownKind.Loop && !IsFromEntry(found) && atom.Subterms(part => part.Sort != Sort.Heap).Any(part => Slicer.ContentKeyOf(part) is not null)) continue;
                NoteParts(atom, also == _goals);
                if (atom.Stamp <= unknown.Stamp || !IsInScope(atom) || (also != _goals && (atom.Op == Op.Float || atom.Has(Traits.Quantifier) && unknown.Kind == UnknownKind.Loop && !IsFromEntry(found)))) continue;
                if (_known.Add(atom)) _atoms.Add(atom);
                if (also?.Contains(atom) == false) also.Add(atom);
            }
        }
    }

    /// <summary>What held of all elements before a loop may hold in it; what a call inside it says of them is no invariant.</summary>
    private bool IsFromEntry(Term fact) => fact.Stamp <= unknown.Stamp;

    private static bool IsTypeRange(Term atom) => atom.Op == Op.NonPositive && BigInteger.Abs(LinearSum.Of(atom[0]).Constant) > 1 << 30 && !atom.Subterms().Skip(1).Any(part => part.Symbol?.Range is not null && !part.Is(SymbolKind.Function));

    private static IEnumerable<Term> Cases(Term atom, int depth)
    {
        if (depth == 0 || !atom.Has(Traits.Ite) || atom.Op == Op.Forall || atom.Subterms(part => part.Op is not (Op.Select or Op.Apply)).FirstOrDefault(part => part.Op == Op.Ite && part.Sort == Sort.Int) is not { } choice) return [atom];
        return Cases(Rewriter.Replace(atom, choice, choice[1]), depth - 1).Concat(Cases(Rewriter.Replace(atom, choice, choice[2]), depth - 1));
    }

    private void ProposeAround(Term atom)
    {
        Propose(atom);
        Propose(!atom);
        if (atom.Op == Op.NonPositive)
        {
            Propose(atom[0] <= 1);
            Propose(atom[0] >= 0);
            foreach (var step in _steps.Select(pair => BigInteger.Abs(pair.Value)).Where(step => step > 1).Distinct()) Propose(atom[0] <= step & atom[0] > -step);
        }
        else if (atom.Op == Op.Eq && atom[0].Sort == Sort.Int && atom.Arguments.Any(IsNumeric))
        {
            Propose(atom[0] <= atom[1] & atom[0] >= atom[1]);
        }
    }

    /// <summary>What holds only under a flag, or for the arguments of one branch of a recursion.</summary>
    private void ProposeImplications()
    {
        var flags = unknown.Formals.Where(formal => formal.Sort == Sort.Bool).Take(2).ToList();
        var conclusions = _goals.Concat(_guards).Where(IsRelevant).Take(6).ToList();
        if (unknown.Kind == UnknownKind.Postcondition)
        {
            var result = unknown.Formals[unknown.Formals.Count - 2];
            var results = unknown.Definitions.Select(clause => AbstractionBy(unknown.Apply(unknown.Formals), []).Rewrite(clause.Head[unknown.Formals.Count - 2])).Where(IsInScope).Select(value => Eq(result, value));
            conclusions = [.. _goals.Concat(results).Where(goal => goal.Subterms().Contains(result)).Take(8), .. _atoms.Where(atom => atom.Subterms().Contains(result)).Take(4), result > 0, result >= 0];
            conclusions.AddRange(unknown.Formals.Take(unknown.Formals.Count - 2).Where(IsNumeric).Take(3).Select(formal => result >= formal));
            Propose(!Eq(result, 0));
            foreach (var (formal, bound) in from formal in unknown.Formals.Take(unknown.Formals.Count - 2).Where(IsNumeric).Take(3) from bound in _bounds.Take(3) select (formal, bound)) Propose(result + formal <= bound);
            flags.AddRange(_atoms.Where(atom => !atom.Subterms().Contains(result)).Take(8));
        }
        foreach (var flag in flags)
        {
            foreach (var conclusion in conclusions)
            {
                Propose(Implies(flag, conclusion) & Implies(!flag, conclusion));
                if (unknown.Kind != UnknownKind.Postcondition || conclusion.Op == Op.Eq) Propose(Implies(flag, !conclusion) & Implies(!flag, !conclusion));
            }
        }
    }
}
