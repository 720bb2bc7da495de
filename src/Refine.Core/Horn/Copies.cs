using Refine.Core.Logic;

namespace Refine.Core.Horn;

/// <summary>
/// The least solution of an unknown is the disjunction of its clauses. Their own constants are existential, so each use gets a copy of them,
/// and so does each unknown inside, which may speak of those constants.
/// </summary>
internal sealed class Copies
{
    private readonly Dictionary<Symbol, Copy> _contexts = [];

    /// <summary>Renames, in what an unknown's solution says, the older constants that have been copied around this application.</summary>
    public Term InContext(Term application, Term formula) => _contexts.TryGetValue(application.Symbol!, out var copy) ? Rename(formula, copy, Unknown.Of(application)!.Stamp, null) : formula;

    public Term Use(Term application, Term solution)
    {
        var unknown = Unknown.Of(application)!;
        var copy = new Copy(unknown.Stamp, application.Id, _contexts.TryGetValue(application.Symbol!, out var outer) ? outer : null);
        return Rename(solution, copy, int.MaxValue, unknown.Formals.Zip(application.Arguments, (formal, argument) => (formal, argument)).ToDictionary(pair => pair.formal, pair => pair.argument));
    }

    private Term Rename(Term formula, Copy copy, int youngest, Dictionary<Term, Term>? arguments) => new Rewriter(
        term => arguments?.TryGetValue(term, out var argument) == true ? argument
            : term.Op == Op.Apply && term.Symbol!.IsConstant && term.Stamp <= youngest && copy.Owning(term.Stamp) is { } owner ? new Symbol($"{term.Symbol.Name} for {owner.Use}", SymbolKind.Function, term.Sort) { Range = term.Symbol.Range }.Term
            : null,
        term => Unknown.Of(term) is { } inner && copy.Owning(inner.Stamp) is { } owner ? Terms.Apply(Variant(inner, owner), term.Arguments) : term).Rewrite(formula);

    private Symbol Variant(Unknown unknown, Copy copy)
    {
        var variant = new Symbol($"{unknown} for {copy.Use}", SymbolKind.Unknown, Sort.Bool) { Meaning = unknown };
        _contexts[variant] = copy;
        return variant;
    }

    /// <summary>It stands for all that is younger than its stamp.</summary>
    private sealed record Copy(int Stamp, Fingerprint Use, Copy? Outer)
    {
        public Copy? Owning(int stamp) => stamp > Stamp ? this : Outer?.Owning(stamp);
    }
}
