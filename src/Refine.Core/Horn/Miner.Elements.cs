using Refine.Core.Calculus;
using Refine.Core.Evaluation;
using Refine.Core.Logic;
using static Refine.Core.Logic.Terms;

namespace Refine.Core.Horn;

// Candidates about all the elements of a data value, or of an array that a loop both fills and relies on.
internal sealed partial class Miner
{
    private const int MostContainers = 2, MostElementBounds = 6;

    private static readonly Symbol Each = new("q0", SymbolKind.Bound);

    private readonly List<Term> _holders = [], _tables = [], _universals = [];
    private readonly List<Symbol> _functions = [];
    private bool _needsElements;

    private void NoteContainers(Term fact, Rewriter abstraction)
    {
        if (unknown.Kind is UnknownKind.State or UnknownKind.Instance) return;
        foreach (var part in fact.Subterms(part => part.Sort != Sort.Heap).Take(80))
        {
            if (part.Op == Op.Eq) _functions.AddRange(part.Arguments.Where(IsFunction).Select(side => side.Symbol!));
            if (Builtins.Yields.Equals(part.Symbol) && !part[0].Has(Traits.Bound) && abstraction.Rewrite(part[0]) is var holder && _formals.Contains(holder) && !_holders.Contains(holder)) _holders.Add(holder);
            if (part is { Op: Op.Select, Tag: Region { Kind: RegionKind.Element, IsNumber: true } region } && _heap is not null && part[1].Is(SymbolKind.Allocated) && part[1].Stamp <= unknown.Stamp
                && Select(region, _heap, part[1], Each) is var element && element.Stamp > unknown.Stamp && !_tables.Contains(element))
            {
                _tables.Add(element);
            }
        }
    }

    private void ProposeElements()
    {
        var built = unknown.Formals.Where((_, i) => unknown.Kind != UnknownKind.State && unknown.Definitions.Exists(clause => clause.Head[i].Subterms(part => part.Op == Op.Ite).Any(part => part.Symbol?.Meaning is Holdings)));
        foreach (var holder in _holders.Union(built).Take(MostContainers))
        {
            var isHeld = Apply(Builtins.Yields, holder, Each) & !IsNull(holder);
            if (!ProposeFunctions(isHeld)) ProposeOfEach(isHeld, Each);
        }

        // Only a table whose elements flow back into the loop's variables can matter to a later round.
        if (!unknown.Uses.Exists(clause => Unknown.Of(clause.Head) is { Kind: UnknownKind.Loop } && clause.Head.Arguments.Any(argument => argument.Tag is Region { Kind: RegionKind.Element }))
            && !_goals.Exists(goal => goal.Subterms().Any(part => part.Tag is Region { Kind: RegionKind.Element })))
        {
            return;
        }
        foreach (var element in _tables.Take(MostContainers))
        {
            var inside = 0 <= Each.Term & Each.Term < Length(element[1]);
            ProposeOfEach(inside, element);
            Propose(Forall([Each], Implies(inside, element <= Each.Term)));
        }
    }

    /// <summary>What a loop tests of the element at its counter, or has to show of all elements, may hold of those that it has passed.</summary>
    private void ProposePrefixes()
    {
        if (unknown.Kind != UnknownKind.Loop || unknown.Definitions.Count < 2 || !_needsElements) return;
        foreach (var (counter, start) in unknown.Bindings(unknown.Definitions[0].Head).Where(pair => pair.Formal.Symbol?.IsNumber == true))
        {
            if (ValuesOf(counter).Select(next => (next - counter).Number).FirstOrDefault(step => step is not null && BigInteger.Abs(step.Value).IsOne) is not { } step) continue;
            var passed = step.IsOne ? start <= Each.Term & Each.Term < counter : counter < Each.Term & Each.Term <= start;
            foreach (var goal in _universals.Where(goal => goal.Arguments.Count == 2).Take(MostContainers))
                Propose(Forall([Each], Implies(step.IsOne ? Each.Term < counter : counter < Each.Term, Rewriter.Instantiate(goal, [Each]))));
            foreach (var test in _guards.Where(guard => guard.Subterms().Any(part => Slicer.ContentKeyOf(part) is not null && part.Arguments[part.Arguments.Count - 1].Subterms().Contains(counter))).Take(MostContainers + 1))
            {
                var general = Rewriter.Replace(test, counter, Each);
                Propose(Forall([Each], Implies(passed, general)) & Forall([Each], Implies(passed, !general)));
            }
        }
    }

    private static bool IsFunction(Term term) => term.Symbol is { Meaning: Closure } made && made.Selectors.Length == term.Arguments.Count;

    /// <summary>All the functions in a data value may come from one lambda, and have captured numbers that are not negative.</summary>
    private bool ProposeFunctions(Term isHeld)
    {
        var stored = unknown.Definitions.SelectMany(clause => clause.Head.Subterms(part => part.Sort != Sort.Heap)).Where(part => part.Symbol?.Meaning is Holdings).SelectMany(data => data.Arguments).Where(IsFunction);
        var constructors = stored.Select(function => function.Symbol!).Union(_functions).Take(MostContainers).ToList();
        foreach (var constructor in constructors)
        {
            var isMade = Eq(Each, AsMadeBy(constructor, Each));
            Propose(Forall([Each], Implies(isHeld, isMade)));
            foreach (var selector in constructor.Selectors.Where((_, i) => ((Closure)constructor.Meaning!).Code.Body.Parameters[i].IsNumber))
                Propose(Forall([Each], Implies(isHeld & isMade, Apply(selector, Each) >= 0)) & Forall([Each], Implies(isHeld & isMade, Apply(selector, Each) >= 1)));
        }
        return constructors.Count > 0;
    }

    private void ProposeOfEach(Term guard, Term element)
    {
        Term[] limits = [.. _quantities.Concat(_bounds).Take(MostElementBounds)];
        foreach (var fact in limits.SelectMany(limit => new[] { element < limit, element <= limit, element >= limit }).Concat([element >= 0, element >= 1, element >= -1]))
            Propose(Forall([Each], Implies(guard, fact)));
    }
}
