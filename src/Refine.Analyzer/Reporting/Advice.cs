using Refine.Core.Horn;
using Refine.Core.Typing;

namespace Refine.Analyzer.Reporting;

/// <summary>What the code fixes need to know about an unproved check, as properties of its diagnostic.</summary>
internal static class Advice
{
    /// <summary>
    /// <c>Goal</c> is what had to be proved and <c>Guard</c> the tests that lead there, in C# over the entry's parameters and fields, where they can be so written.
    /// <c>Entry</c> is the documentation id of the member whose parameters they are.
    /// </summary>
    public static ImmutableDictionary<string, string?> For(Clause clause, Obligation obligation)
    {
        var properties = ImmutableDictionary<string, string?>.Empty.Add("Entry", (clause.Entry.Procedure.Origin as ISymbol)?.GetDocumentationCommentId()).Add("Claim", obligation.Claim);
        var guard = And(clause.Path.Since(Core.Horn.Path.Empty).Where(step => step.IsGuard && IsOverInputs(step.Fact, clause.Entry)).Select(step => step.Fact));
        if (IsOverInputs(clause.Head, clause.Entry)) properties = properties.Add("Goal", TermPrinter.Print(clause.Head, forUser: true));
        return guard.IsTrue ? properties : properties.Add("Guard", TermPrinter.Print(guard, forUser: true));
    }

    private static bool IsOverInputs(Term term, Entry entry) => term.Size < 200 && term.Subterms().All(part => part.Op switch
    {
        Op.Apply when part.Arguments.Count == 0 => part.Symbol!.Meaning is Origin { IsInput: true } || part.Equals(entry.Heap),
        Op.Apply => part.Symbol!.Equals(Builtins.Length) || part.Symbol.Display is not null || (part.Symbol.IsPart && part.Symbol.Name.StartsWith("Item", StringComparison.Ordinal)),
        Op.Float or Op.Forall or Op.Store or Op.Fill or Op.Blend or Op.PowerOfTwo or Op.IsType => false,
        _ => true,
    });
}
