using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>Finds the facts of a path that a goal depends on: those that are linked to it by shared constants.</summary>
internal static class Slicer
{
    public static List<Term> Slice(Path path, IEnumerable<Term> goals)
    {
        var steps = path.Since(Path.Empty);
        var byKey = new Dictionary<Term, List<int>>();
        bool[] kept = new bool[steps.Count];
        for (int i = 0; i < steps.Count; i++)
        {
            var keys = steps[i].Keys ??= KeysOf(steps[i].Fact);
            kept[i] = keys.Length == 0;
            foreach (var key in keys)
            {
                if (!byKey.TryGetValue(key, out var users)) byKey[key] = users = [];
                users.Add(i);
            }
        }

        var pending = new Stack<Term>(goals.SelectMany(KeysOf));
        while (pending.Count > 0)
        {
            var key = pending.Pop();
            if (!byKey.TryGetValue(key, out var users)) continue;
            foreach (int i in users.Where(i => !kept[i]))
            {
                kept[i] = true;
                foreach (var linked in steps[i].Keys!) pending.Push(linked);
            }
            byKey.Remove(key);
        }
        return [.. steps.Where((step, i) => kept[i] && !step.Fact.IsTrue).Select(step => step.Fact)];
    }

    private static Term[] KeysOf(Term fact)
    {
        var keys = new HashSet<Term>();
        var seen = new HashSet<Term>();
        var pending = new Stack<Term>([fact]);
        while (pending.Count > 0)
        {
            var term = pending.Pop();
            if (!seen.Add(term)) continue;
            if (term.Op == Op.Select && ((Region)term.Tag!).Kind != RegionKind.Element)
            {
                // A field stands for itself, or `this` would link everything.
                keys.Add(new Symbol(((Region)term.Tag).Name, SymbolKind.Function).Term);
                if (Terms.Unfold(term) is { } unfolded) pending.Push(unfolded);
                if (term[1].Symbol?.Display != "this") pending.Push(term[1]);
                continue;
            }
            if (term.Op == Op.Apply && term.Arguments.Count == 0 && term.Sort != Sort.Heap && !term.Is(SymbolKind.Bound)) keys.Add(term);
            foreach (var part in term.Arguments) pending.Push(part);
            foreach (var candidate in Unknown.Of(term)?.Context ?? []) pending.Push(candidate);
        }
        return [.. keys];
    }
}
