using Refine.Core.Calculus;
using Refine.Core.Logic;

namespace Refine.Core.Horn;

public enum UnknownKind { Loop, Precondition, Postcondition, Instance, State }

/// <summary>A predicate to infer. Beside its arguments it may speak of every constant up to its stamp.</summary>
public sealed class Unknown
{
    public Unknown(string name, UnknownKind kind, int stamp, Path start)
    {
        (Kind, Stamp, Start) = (kind, stamp, start);
        Symbol = new(name, SymbolKind.Unknown, Sort.Bool) { Meaning = this };
        Value = new Symbol(name + "&", SymbolKind.Constant) { Meaning = this }.Term;
    }

    public Symbol Symbol { get; }

    /// <summary>The predicate as a value, for <see cref="Builtins.Holds"/>.</summary>
    public Term Value { get; }

    public UnknownKind Kind { get; }

    public int Stamp { get; }

    /// <summary>The path on which it was made, and with which all of its clauses begin.</summary>
    public Path Start { get; }

    public IReadOnlyList<Term> Formals { get; set; } = [];

    /// <summary>What the user calls the place that it describes.</summary>
    public object? Site { get; init; }

    /// <summary>Its counterpart in the same recursion, whose guesses are worth trying here too.</summary>
    public Unknown? Partner { get; set; }

    /// <summary>Whether some of its clauses may be missing, so that it has to be <c>true</c>.</summary>
    public bool IsDistrusted { get; set; }

    public List<Clause> Definitions { get; } = [];

    /// <summary>The conjuncts that are still believed; null before mining, and for one that is solved exactly.</summary>
    public List<Term>? Candidates { get; internal set; }

    /// <summary>The conjuncts that have been proved one by one.</summary>
    public List<Term> Lemmas { get; } = [];

    /// <summary>All that is known to hold.</summary>
    public IEnumerable<Term> Conjuncts => Lemmas.Union(IsSolved ? Candidates ?? [] : []);

    /// <summary>The candidates that each step of the weakening dropped.</summary>
    public List<IReadOnlyList<Term>> Dropped { get; } = [];

    internal List<Clause> Uses { get; } = [];

    internal bool IsExact { get; set; }

    public bool IsSolved { get; internal set; }

    public static Unknown? Of(Term term) => term.Is(SymbolKind.Unknown) ? (Unknown)term.Symbol!.Meaning! : null;

    public static IEnumerable<Term> ApplicationsIn(Term term) =>
        term.Has(Traits.Unknown) ? term.Subterms(part => part.Has(Traits.Unknown)).Where(part => part.Is(SymbolKind.Unknown)) : [];

    public Term Apply(IReadOnlyList<Term> arguments)
    {
        if (Formals.Count == 0) Formals = [.. arguments.Select((argument, i) => new Symbol($"{Symbol.Name}.{i}", SymbolKind.Function, argument.Sort == Sort.Heap ? Sort.Heap : Sort.Int) { Stamp = Stamp + 1 }.Term)];
        return Terms.Apply(Symbol, arguments);
    }

    /// <summary>Turns formulas over the formals into formulas over the arguments of an application.</summary>
    public Rewriter At(Term application)
    {
        var pairs = Bindings(application).ToList();
        return Rewriter.Replacing(pairs.ConvertAll(pair => pair.Formal), pairs.ConvertAll(pair => pair.Argument));
    }

    public override string ToString() => Symbol.Name;

    /// <summary>Whether a term mentions only the formals and what is older.</summary>
    internal bool CanSpeakOf(Term term) => !term.Has(Traits.Unknown) && term.Subterms(part => part.Stamp > Stamp && !IsFormal(part)).All(part => part.Stamp <= Stamp || part.Arguments.Count > 0 || IsFormal(part));

    internal IEnumerable<(Term Formal, Term Argument)> Bindings(Term application)
    {
        for (int i = 0; i < Formals.Count; i++)
        {
            // A loop's heap has a layer for each kind of write, and a read skips the layers that cannot matter.
            for (var formal = Formals[i]; formal.Stamp > Stamp; formal = formal[0])
            {
                yield return (formal, application[i]);
                if (formal.Op != Op.Blend) break;
            }
        }
    }

    private static bool IsLayer(Term heap, Term layer) => heap.Equals(layer) || (heap.Op == Op.Blend && layer.Op == Op.Blend && IsLayer(heap[0], layer));

    private bool IsFormal(Term term) => (term.Arguments.Count == 0 || term.Op == Op.Blend) && Formals.Any(formal => IsLayer(formal, term));
}

/// <summary>The path implies the head, which is an application of an unknown or a formula free of them.</summary>
/// <param name="Calls">The sites of the calls that lead here from the entry, innermost first.</param>
public sealed record Clause(Path Path, Term Head, Obligation? Obligation, Entry Entry, ImmutableStack<object> Calls);

/// <summary>A procedure that is checked for all arguments, with the constants that stand for them.</summary>
public sealed class Entry(Procedure procedure, IReadOnlyList<Term> arguments, Term heap)
{
    public Procedure Procedure => procedure;

    public IReadOnlyList<Term> Arguments => arguments;

    public Term Heap => heap;

    /// <summary>How many statements were typed for it, those of its callees too.</summary>
    public int Size { get; internal set; }
}

/// <summary>What a defined function's application means.</summary>
/// <param name="Facts">What holds of an application, over the formals and <see cref="Machine.Result"/>.</param>
/// <param name="Value">Its value, if that is all there is to say.</param>
public sealed record Unfolding(IReadOnlyList<Term> Formals, Term Facts, Term Promises, Term? Value);

/// <summary>The Horn constraints of some entries.</summary>
public sealed class Constraints
{
    public List<Clause> Clauses { get; } = [];

    /// <summary>Null for a function that has no usable definition.</summary>
    public Func<Symbol, Unfolding?> Unfold { get; set; } = _ => null;

    public override string ToString() => string.Concat(Clauses.Select(clause =>
        $"{clause.Obligation?.Check?.Id ?? "infer"} in {clause.Entry.Procedure}\n{string.Concat(clause.Path.Since(Path.Empty).Select(step => $"    {step.Fact}\n"))}  => {clause.Head}\n\n"));
}
