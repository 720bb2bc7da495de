using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>Finds the facts of a path that a goal depends on: those that are linked to it by shared constants and fields, the nearest first.</summary>
/// <param name="contextOf">The older terms of which an unknown's solution may speak.</param>
internal sealed class Slicer(Func<Unknown, IEnumerable<Term>> contextOf)
{
    private const int MostFacts = 150, MostKeys = 64, FarthestUnknown = 3;

    private readonly Dictionary<(Term, bool), Fingerprint[]> _keys = [];
    private readonly Dictionary<Unknown, Fingerprint[]> _contexts = [];

    public List<Term> Slice(Path path, Term goal)
    {
        // Of the facts about one thing, the tests come first and then the latest.
        var facts = path.Since(Path.Empty).OrderBy(step => step.IsGuard).Select(step => step.Fact).ToList().FindAll(fact => !fact.IsTrue);
        var byKey = new Dictionary<Fingerprint, List<int>>();
        bool[] kept = new bool[facts.Count];
        for (int i = facts.Count - 1; i >= 0; i--)
        {
            var subjects = KeysOf(facts[i], isSubject: true);
            kept[i] = subjects.Length == 0 || (Unknown.Of(goal) is { } head && Unknown.Of(facts[i]) == head);
            foreach (var key in subjects)
            {
                if (!byKey.TryGetValue(key, out var users)) byKey[key] = users = [];
                users.Add(i);
            }
        }

        var pending = new Queue<(Fingerprint Key, int Distance)>();
        var slice = facts.Where((_, i) => kept[i]).ToList();
        foreach (var start in slice.Prepend(goal)) Include(start, 0);
        while (pending.Count > 0 && slice.Count < MostFacts)
        {
            var (key, distance) = pending.Dequeue();
            if (!byKey.TryGetValue(key, out var users)) continue;
            byKey.Remove(key);
            foreach (int i in users.Where(i => !kept[i] && (distance <= FarthestUnknown || !facts[i].Has(Traits.Unknown))))
            {
                kept[i] = true;
                slice.Add(facts[i]);
                Include(facts[i], distance + 1);
            }
        }
        return slice;

        void Include(Term fact, int distance)
        {
            foreach (var key in KeysOf(fact, false)) pending.Enqueue((key, distance));
            foreach (var unknown in Unknown.ApplicationsIn(fact).Select(application => Unknown.Of(application)!))
            {
                if (!_contexts.TryGetValue(unknown, out var context)) _contexts[unknown] = context = [.. contextOf(unknown).SelectMany(term => KeysOf(term, false)).Distinct()];
                foreach (var key in context) pending.Enqueue((key, distance));
            }
        }
    }

    /// <summary>The key that stands for all reads of some kind of element.</summary>
    public static Fingerprint? ContentKeyOf(Term term) => term switch
    {
        { Op: Op.Select, Tag: Region { Kind: RegionKind.Element } region } => Fingerprint.Of(region.Name),
        { Op: Op.Apply, Symbol: { } symbol } when symbol.Equals(Builtins.CharAt) || symbol.Equals(Builtins.Yields) => symbol.Id,
        _ => null,
    };

    /// <param name="isSubject">Whether to give only what a fact is about. One about an element says nothing about its index or its array.</param>
    private Fingerprint[] KeysOf(Term term, bool isSubject)
    {
        if (_keys.TryGetValue((term, isSubject), out var known)) return known;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        IEnumerable<Fingerprint> keys = term switch
        {
            { Op: Op.Select, Tag: Region { Kind: RegionKind.Element } } or { Op: Op.Apply, Sort: Sort.Int } when isSubject && ContentKeyOf(term) is { } content => [content],
            { Op: Op.Forall } when isSubject && !term.Has(Traits.Unknown) && term.Subterms(part => part.Has(Traits.Bound) && part.Sort != Sort.Heap).Select(ContentKeyOf).OfType<Fingerprint>().ToList() is { Count: > 0 } contents => contents,

            // That some element is related to a value is a fact about that value too.
            { Op: Op.Not } when isSubject && term[0].Op == Op.Forall => KeysOf(term[0], false),

            // A field stands for itself, or `this` would link everything.
            { Op: Op.Select, Tag: Region region } => [Fingerprint.Of(region.Name), .. term[1].Symbol?.Display == "this" ? [] : KeysOf(term[1], isSubject), .. KeysOf(term[2], isSubject), .. Terms.Unfold(term) is { } unfolded ? StoredIn(unfolded, isSubject) : []],
            { Op: Op.Blend, Tag: WriteSet writes } when isSubject => writes.Regions.Select(region => Fingerprint.Of(region.Name)).OrderBy(key => key),
            { Sort: Sort.Heap } => [],

            // An invariant is also about what its loop starts from.
            _ when isSubject && Unknown.Of(term) is { Kind: UnknownKind.Loop or UnknownKind.Precondition, Definitions.Count: > 0 } loop =>
                term.Arguments.Concat(loop.Definitions[loop.Kind == UnknownKind.Loop ? 0 : loop.Definitions.Count - 1].Head.Arguments.Where(start => start.Sort != Sort.Heap)).SelectMany(argument => KeysOf(argument, true)),
            { Op: Op.Apply, Arguments.Count: 0 } => term.Is(SymbolKind.Bound) ? [] : [term.Id],
            _ => term.Arguments.SelectMany(argument => KeysOf(argument, isSubject)).Concat(ContentKeyOf(term) is { } own ? [own] : []),
        };
        return _keys[(term, isSubject)] = [.. keys.Distinct().Take(MostKeys)];
    }

    /// <summary>The keys of the values that a read may see, and of the tests that decide which.</summary>
    private IEnumerable<Fingerprint> StoredIn(Term unfolded, bool isSubject) =>
        unfolded.Op == Op.Ite && unfolded[0].Subterms(part => part.Op is Op.And or Op.Or or Op.NonPositive or Op.Sum).Any(part => Builtins.Published.Equals(part.Symbol))
            ? KeysOf(unfolded[1], isSubject).Concat(KeysOf(unfolded[2], isSubject))
            : KeysOf(unfolded, isSubject);
}
