using Refine.Core.Horn;
using Refine.Core.Typing;

namespace Refine.Analyzer.Reporting;

/// <summary>What the code fixes need to know about an unproved check, as properties of its diagnostic.</summary>
internal static class Advice
{
    private const int MostWraps = 4;

    /// <summary>
    /// <c>Goal</c> is what had to be proved, <c>Guard</c> the tests that lead there, and <c>Fits</c> says that the arithmetic on the way does not wrap around.
    /// Each is in C# over the entry's parameters and fields, and is left out where it cannot be so written.
    /// <c>Entry</c> is the documentation id of the member whose parameters they are. <c>Always</c> is there if the check plainly fails whenever it is reached.
    /// </summary>
    public static ImmutableDictionary<string, string?> For(Clause clause, Obligation obligation)
    {
        var steps = clause.Path.Since(Core.Horn.Path.Empty);
        var properties = ImmutableDictionary<string, string?>.Empty.Add("Entry", (clause.Entry.Procedure.Origin as ISymbol)?.GetDocumentationCommentId()).Add("Claim", obligation.Claim);
        var wraps = steps.Where(step => step.IsGuard).Select(step => step.Fact).Prepend(clause.Head).Where(term => term.Has(Traits.Wrap) && term.Size < 500)
            .SelectMany(term => term.Subterms()).Where(part => part.Op == Op.Wrap).Distinct().Take(MostWraps);
        Add("Goal", clause.Head.Conjuncts());
        Add("Guard", steps.Where(step => step.IsGuard).Select(step => step.Fact));
        Add("Fits", wraps.SelectMany(Fits));
        return clause.Head.IsFalse || steps.Exists(step => step.Fact.Equals(!clause.Head)) ? properties.Add("Always", "true") : properties;

        void Add(string name, IEnumerable<Term> conjuncts)
        {
            var whole = And(conjuncts.Where(conjunct => IsOverInputs(conjunct, clause.Entry)).Select(Ideal));
            if (!whole.IsTrue && !whole.IsFalse) properties = properties.Add(name, TermPrinter.Print(whole, forUser: true));
        }
    }

    private static IEnumerable<Term> Fits(Term wrap) => [wrap[0] <= ((Wrapping)wrap.Tag!).Range.Max, wrap[0] >= ((Wrapping)wrap.Tag!).Range.Min];

    /// <summary>Arithmetic in a predicate does not wrap around.</summary>
    private static Term Ideal(Term term) => term.Op == Op.Wrap ? Ideal(term[0])
        : term.Has(Traits.Wrap) ? new Rewriter(part => part.Op == Op.Wrap ? Ideal(part[0]) : null).Rewrite(term) : term;

    private static bool IsOverInputs(Term term, Entry entry) => term.Size < 200 && term.Subterms().All(part => part.Op switch
    {
        Op.Apply when part.Arguments.Count == 0 => part.Symbol!.Meaning is Origin { IsInput: true } || part.Equals(entry.Heap),
        Op.Apply => part.Symbol!.Equals(Builtins.Length) || part.Symbol.Display is not null || (part.Symbol.IsPart && part.Symbol.Name.StartsWith("Item", StringComparison.Ordinal)),
        Op.Float or Op.Forall or Op.Store or Op.Fill or Op.Blend or Op.PowerOfTwo or Op.IsType => false,
        _ => true,
    });
}
