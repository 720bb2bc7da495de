using Refine.Core.Logic;

namespace Refine.Core.Smt;

// A quantifier is an atom. If it is denied it has a witness; if it is assumed it is instantiated at the places that are read.
public sealed partial class Query
{
    private const int MostRounds = 11, MostInstances = 1500, MostInstancesEach = 80;

    private readonly HashSet<(Term, bool)> _polarized = [];
    private readonly List<Universal> _universals = [];
    private readonly Dictionary<string, List<Term>> _offered = [];
    private readonly Dictionary<Term, Term> _consequences = [];
    private int _instances, _generation;

    private static string? PoolOf(Term term) => term.Op switch
    {
        Op.Select when ((Region)term.Tag!).Kind == RegionKind.Element => ((Region)term.Tag).Name,
        Op.Apply when term.Arguments.Count == 0 || term.Is(SymbolKind.Constructor) || term.Symbol!.Equals(Builtins.KeyClass) => null,
        Op.Apply when term.Symbol.Equals(Builtins.Holds) => $"holds {term[0].Id} {term.Arguments.Count}",
        Op.Apply when term.Symbol.Equals(Builtins.Lookup) => Builtins.Member.Name,
        Op.Apply => term.Symbol.Name,
        _ => null,
    };

    /// <summary>Notes a term that can set off an instance.</summary>
    private void Offer(Term term)
    {
        if (PoolOf(term) is not { } pool) return;
        if (_generation > 2 * precision.Fuel)
        {
            HasFuelRunOut = true;
            return;
        }
        if (!_offered.TryGetValue(pool, out var terms)) _offered[pool] = terms = [];
        terms.Add(term);
    }

    private void Polarize(Term term, bool isAssumed)
    {
        if (!term.Has(Traits.Quantifier) || !_polarized.Add((term, isAssumed))) return;
        if (term.Op == Op.Forall)
        {
            var (variables, body) = Rewriter.Open(term);
            if (isAssumed) _universals.Add(new(term, variables, body, _depth));
            else Explain(term, !Rewriter.Substitute(body, variables, [.. variables.Select(variable => new Symbol(variable.Name + "!", SymbolKind.Function).Term)]), _depth);
            return;
        }
        for (int i = 0; i < term.Arguments.Count; i++)
        {
            bool isMonotone = term.Op is Op.And or Op.Or || (term.Op == Op.Ite && term.Sort == Sort.Bool && i > 0);
            if (term.Op != Op.Not) Polarize(term[i], isAssumed);
            if (!isMonotone) Polarize(term[i], !isAssumed);
        }
    }

    /// <summary>Says what follows if an atom, or its negation, is false. That is no use of the atom, which would call for a witness or for instances again.</summary>
    private void Explain(Term literal, Term consequence, int depth)
    {
        var fact = literal | consequence;
        if (fact.IsTrue) return;
        _consequences[fact] = consequence;
        _pending.Enqueue((fact, depth));
    }

    private bool InstantiateAll(int round)
    {
        _generation = round;
        int before = _instances;
        foreach (var universal in _universals)
        {
            int offers = universal.Triggers.Sum(trigger => _offered.TryGetValue(trigger.Pool, out var terms) ? terms.Count : 0);
            if (offers == universal.OffersSeen) continue;
            universal.OffersSeen = offers;
            foreach (var values in Matches(universal).Take(4 * MostInstancesEach))
            {
                if (universal.Done.Count >= MostInstancesEach || _instances >= MostInstances) break;
                if (!universal.Done.Add(values.Aggregate(default(Fingerprint), (all, value) => all.With(value.Id)))) continue;
                _instances++;
                Explain(!universal.Atom, Rewriter.Substitute(universal.Body, universal.Variables, values), universal.Depth);
            }
        }
        return _instances > before;
    }

    private IEnumerable<Term[]> Matches(Universal universal)
    {
        // Each variable takes its values from the triggers that mention it; one trigger may settle several variables at once.
        IEnumerable<Term?[]> partial = [new Term?[universal.Variables.Length]];
        for (int i = 0; i < universal.Variables.Length; i++)
        {
            int variable = i;
            partial = partial.SelectMany(values => values[variable] is not null ? [values] : Extend(universal, values, variable));
        }
        return partial.Select(values => values.Select(value => value!).ToArray());
    }

    private IEnumerable<Term?[]> Extend(Universal universal, Term?[] values, int variable)
    {
        var seen = new HashSet<Fingerprint>();
        foreach (var (pool, slots) in universal.Triggers.Where(trigger => trigger.Slots.Exists(slot => slot.Variable == variable)))
        {
            foreach (var ground in _offered.TryGetValue(pool, out var terms) ? terms.ToArray() : [])
            {
                var extended = (Term?[])values.Clone();
                foreach (var (position, bound, sign, offset) in slots.Where(slot => slot.Position < ground.Arguments.Count))
                    extended[bound] ??= sign > 0 && offset.Number is { IsZero: true } ? Unclassed(ground[position]) : sign * (Unclassed(ground[position]) - offset);
                if (extended[variable] is not null && seen.Add(extended.Aggregate(default(Fingerprint), (all, value) => all.With(value?.Id ?? default)))) yield return extended;
            }
        }
    }

    private static Term Unclassed(Term key) => key.Symbol?.Equals(Builtins.KeyClass) == true ? key[1] : key;

    private sealed class Universal(Term atom, Symbol[] variables, Term body, int depth)
    {
        public Term Atom => atom;

        public Symbol[] Variables => variables;

        public Term Body => body;

        public int Depth => depth;

        public HashSet<Fingerprint> Done { get; } = [];

        public int OffersSeen { get; set; }

        /// <summary>The reads and applications with an argument that is a variable, give or take an offset.</summary>
        public List<(string Pool, List<(int Position, int Variable, int Sign, Term Offset)> Slots)> Triggers => field ??= FindTriggers();

        private List<(string, List<(int, int, int, Term)>)> FindTriggers()
        {
            var triggers = new List<(string Pool, List<(int, int, int, Term)> Slots)>();
            var weak = new List<(string, List<(int, int, int, Term)>)>();
            foreach (var term in body.Subterms(part => part.Has(Traits.Bound)).Where(part => part.Has(Traits.Bound)))
            {
                if (PoolOf(term) is not { } pool) continue;
                var slots = new List<(int, int, int, Term)>();
                for (int position = 0; position < term.Arguments.Count; position++)
                {
                    if (term[position].Sort != Sort.Int || !term[position].Has(Traits.Bound)) continue;
                    foreach (var (part, factor) in LinearSum.Of(Unclassed(term[position])).Parts)
                    {
                        if (part.Symbol is { } symbol && Array.IndexOf(variables, symbol) is >= 0 and var at && BigInteger.Abs(factor).IsOne && Unclassed(term[position]) - (factor * part) is var offset && !offset.Has(Traits.Bound))
                            slots.Add((position, at, factor.Sign, offset));
                    }
                }

                // A length or a field of the variable would match nearly everything.
                if (slots.Count > 0) (term.Arguments.Count == 1 && term.Is(SymbolKind.Function) ? weak : triggers).Add((pool, slots));
            }
            return [.. triggers, .. weak.Where(trigger => !triggers.Exists(strong => strong.Slots.Exists(slot => slot.Item2 == trigger.Item2[0].Item2)))];
        }
    }
}
