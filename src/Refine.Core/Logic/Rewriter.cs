namespace Refine.Core.Logic;

/// <summary>Rebuilds terms from the leaves up, each shared part once, and never lets a quantifier capture a variable.</summary>
/// <param name="before">Replaces a term whole, or returns null to go on into it.</param>
/// <param name="after">Replaces a term whose parts are done.</param>
public sealed class Rewriter(Func<Term, Term?> before, Func<Term, Term>? after = null)
{
    private const int LargestForgotten = 6;

    private Dictionary<Fingerprint, Term>? _done;
    private Func<Term, Term>? _rewrite;

    public static Term Replace(Term term, Term from, Term to) => Replace(term, [from], [to]);

    public static Term Replace(Term term, IReadOnlyList<Term> from, IReadOnlyList<Term> to) => Replacing(from, to).Rewrite(term);

    public static Term Substitute(Term term, IEnumerable<Symbol> formals, IReadOnlyList<Term> values) => Replace(term, [.. formals.Select(formal => formal.Term)], values);

    public static Rewriter Replacing(IReadOnlyList<Term> from, IReadOnlyList<Term> to)
    {
        if (to.Count < from.Count) throw new ArgumentException("Each term needs a replacement.", nameof(to));
        var replacements = new Dictionary<Fingerprint, Term>(from.Count);
        var shared = (Traits)~0;
        for (int i = 0; i < from.Count; i++)
        {
            replacements[from[i].Id] = Terms.As(from[i].Sort, to[i]);
            shared &= from[i].Traits;
        }
        return new(part => (part.Traits & shared) != shared ? part : replacements.TryGetValue(part.Id, out var replacement) ? replacement : null);
    }

    /// <summary>The body of a quantifier at the given values.</summary>
    public static Term Instantiate(Term quantifier, IReadOnlyList<Term> values) =>
        Replace(quantifier[quantifier.Arguments.Count - 1], [.. quantifier.Arguments.Take(quantifier.Arguments.Count - 1)], values);

    /// <summary>The variables of a quantifier under names that no other has, and its body over them.</summary>
    public static (Symbol[] Variables, Term Body) Open(Term quantifier)
    {
        if (quantifier.Derived is Tuple<Symbol[], Term> known) return (known.Item1, known.Item2);
        Term[] names = [.. quantifier.Arguments.Take(quantifier.Arguments.Count - 1)];
        Symbol[] variables = [.. names.Select((_, i) => new Symbol(FormattableString.Invariant($"y{quantifier.Id}_{i}"), SymbolKind.Bound))];
        var body = Rename(quantifier[names.Length], names, [.. variables.Select(variable => variable.Term)]);
        quantifier.Derived = Tuple.Create(variables, body);
        return (variables, body);
    }

    [MethodImpl(Hot.Path)]
    public Term Rewrite(Term term)
    {
        if (before(term) is { } replaced) return replaced;
        if (term.Parts.Length == 0) return after?.Invoke(term) ?? term;
        if (_done is not null && _done.TryGetValue(term.Id, out var done)) return done;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var result = term.Op == Op.Forall ? RewriteQuantifier(term) : term.Op == Op.Ite ? RewriteChoice(term) : RebuildWith(term, _rewrite ??= Rewrite);
        if (after is not null && (result.Op == term.Op || term.Op != Op.Ite)) result = after(result);

        // A small term is done again sooner than it is looked up.
        if (term.Size > LargestForgotten) (_done ??= [])[term.Id] = result;
        return result;
    }

    internal static Term Rename(Term body, Term[] from, Term[] to)
    {
        var done = new Dictionary<Term, Term>();
        return Visit(body);

        Term Visit(Term term)
        {
            if (!term.Has(Traits.Bound)) return term;
            if (term.Arguments.Count == 0) return Array.IndexOf(from, term) is >= 0 and var at ? to[at] : term;
            RuntimeHelpers.EnsureSufficientExecutionStack();
            if (term.Op == Op.Forall && from.Contains(term[0])) return term;
            return done.TryGetValue(term, out var known) ? known : done[term] = RebuildWith(term, Visit);
        }
    }

    [MethodImpl(Hot.Path)]
    private static Term RebuildWith(Term term, Func<Term, Term> rewrite)
    {
        Term[]? parts = null;
        for (int i = 0; i < term.Parts.Length; i++)
            if (rewrite(term[i]) is var part && !part.Equals(term[i])) (parts ??= [.. term.Parts])[i] = part;
        return parts is null ? term : Terms.Rebuild(term, parts);
    }

    private Term RewriteChoice(Term term)
    {
        var condition = Rewrite(term[0]);
        return condition.IsTrue ? Rewrite(term[1]) : condition.IsFalse ? Rewrite(term[2]) : RebuildWith(term, _rewrite ??= Rewrite);
    }

    private Term RewriteQuantifier(Term term)
    {
        var (variables, body) = Open(term);
        var rewritten = Rewrite(body);
        return rewritten.Equals(body) ? term : Terms.Forall(variables, rewritten);
    }
}
