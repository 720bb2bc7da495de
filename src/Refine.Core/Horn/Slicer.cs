using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>Finds the facts of a path that a goal depends on: those that are linked to it by shared constants and fields, the nearest first.</summary>
/// <param name="contextOf">The older terms of which an unknown's solution may speak.</param>
internal sealed class Slicer(Func<Unknown, IEnumerable<Term>> contextOf)
{
    private const int MostFacts = 150, MostKeys = 48, FarthestUnknown = 2;

    private readonly Dictionary<Term, Fingerprint[]> _keys = [];
    private readonly Dictionary<Unknown, Fingerprint[]> _contexts = [];

    public List<Term> Slice(Path path, Term goal, bool withUnknowns)
    {
        var facts = path.Since(Path.Empty).ConvertAll(step => step.Fact).FindAll(fact => !fact.IsTrue && (withUnknowns || !fact.Has(Traits.Unknown)));
        var byKey = new Dictionary<Fingerprint, List<int>>();
        bool[] kept = new bool[facts.Count];
        for (int i = 0; i < facts.Count; i++)
        {
            kept[i] = KeysOf(facts[i]).Length == 0;
            foreach (var key in KeysOf(facts[i]))
            {
                if (!byKey.TryGetValue(key, out var users)) byKey[key] = users = [];
                users.Add(i);
            }
        }

        var pending = new Queue<(Fingerprint Key, int Distance)>();
        var slice = facts.Where((_, i) => kept[i]).ToList();
        Include(goal, 0);
        while (pending.Count > 0 && slice.Count < MostFacts)
        {
            var (key, distance) = pending.Dequeue();
            if (!byKey.TryGetValue(key, out var users)) continue;
            byKey.Remove(key);
            foreach (int i in users.Where(i => !kept[i] && (distance <= FarthestUnknown || !facts[i].Has(Traits.Unknown))).Reverse())
            {
                kept[i] = true;
                slice.Add(facts[i]);
                Include(facts[i], distance + 1);
            }
        }
        return slice;

        void Include(Term fact, int distance)
        {
            foreach (var key in KeysOf(fact)) pending.Enqueue((key, distance));
            foreach (var unknown in withUnknowns ? Unknown.ApplicationsIn(fact).Select(application => Unknown.Of(application)!) : [])
            {
                if (!_contexts.TryGetValue(unknown, out var context)) _contexts[unknown] = context = [.. contextOf(unknown).SelectMany(KeysOf).Distinct()];
                foreach (var key in context) pending.Enqueue((key, distance));
            }
        }
    }

    private Fingerprint[] KeysOf(Term term)
    {
        if (_keys.TryGetValue(term, out var known)) return known;
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        IEnumerable<Fingerprint> keys = term switch
        {
            // A field stands for itself, or `this` would link everything.
            { Op: Op.Select, Tag: Region region } => [Fingerprint.Of(region.Name), .. region.Kind == RegionKind.Field && term[1].Symbol?.Display == "this" ? [] : KeysOf(term[1]), .. KeysOf(term[2]), .. Terms.Unfold(term) is { } unfolded ? StoredIn(unfolded) : []],
            { Op: Op.Blend, Tag: WriteSet writes } => writes.Regions.Select(region => Fingerprint.Of(region.Name)),
            { Sort: Sort.Heap } => [],
            { Op: Op.Apply, Arguments.Count: 0 } => term.Is(SymbolKind.Bound) ? [] : [term.Id],
            _ => term.Arguments.SelectMany(KeysOf),
        };
        return _keys[term] = [.. keys.Distinct().Take(MostKeys)];
    }

    /// <summary>The keys of the values that a read may see, and of the tests that decide which.</summary>
    private IEnumerable<Fingerprint> StoredIn(Term unfolded) => unfolded.Op == Op.Ite && unfolded[0].Subterms(part => part.Op is Op.And or Op.Or or Op.NonPositive or Op.Sum).Any(part => Builtins.Published.Equals(part.Symbol))
        ? KeysOf(unfolded[1]).Concat(KeysOf(unfolded[2]))
        : KeysOf(unfolded);
}
