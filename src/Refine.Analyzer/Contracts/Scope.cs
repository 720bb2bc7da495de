namespace Refine.Analyzer.Contracts;

/// <summary>What the names of a predicate stand for at one use.</summary>
/// <param name="Member">The member or type that it is about, with the type arguments of this use.</param>
internal sealed record Scope(ISymbol Member)
{
    public Annotation? Annotation { get; init; }

    public Value? This { get; init; }

    /// <summary>What <c>v</c> stands for.</summary>
    public Value? Subject { get; init; }

    public IReadOnlyList<Value> Arguments { get; init; } = [];

    public Term Heap { get; init; } = Machine.Heap;

    /// <summary>The scope on entry, where <c>old</c> is allowed.</summary>
    public Scope? Old { get; init; }

    public ImmutableDictionary<string, Value> Locals { get; init; } = ImmutableDictionary<string, Value>.Empty;

    public ImmutableDictionary<string, PredicateParameter> Predicates { get; init; } = ImmutableDictionary<string, PredicateParameter>.Empty;

    /// <summary>The names of the code around a <c>Proof</c> statement.</summary>
    public Func<string, Value?>? Code { get; init; }

    /// <summary>Where a <c>Proof</c> statement stands. It sees the types that its file imports.</summary>
    public Location? Site { get; init; }

    public Scope With(string name, Value value) => this with { Locals = Locals.SetItem(name, value) };

    /// <summary>Every term that a predicate in this scope may mention.</summary>
    public IEnumerable<Term> Terms() => new[] { This, Subject }.OfType<Value>().Concat(Arguments).Concat(Locals.Values).Select(value => value.Term)
        .Concat(Predicates.Values.SelectMany(predicate => predicate.Uses)).Concat(Old?.Terms().Append(Old.Heap) ?? []);
}

/// <summary>A predicate that a predicate can apply.</summary>
/// <param name="Uses">The terms that its applications mention, beside their arguments.</param>
internal sealed record PredicateParameter(IReadOnlyList<ITypeSymbol?> Types, Func<IReadOnlyList<Term>, Term> Apply, IReadOnlyList<Term> Uses);

/// <summary>A predicate is malformed.</summary>
/// <param name="Suggestion">A name to put in place of the node.</param>
internal sealed class PredicateException(string message, SyntaxNode? node, string? suggestion = null) : Exception(suggestion is null ? message : $"{message} Did you mean '{suggestion}'?")
{
    public SyntaxNode? Node => node;

    public string? Suggestion => suggestion;
}

/// <summary>What the lowering of a type supplies to its predicates.</summary>
internal interface IPredicateContext
{
    World World { get; }

    /// <summary>The function of the logic that a reflected or expression-bodied member defines.</summary>
    Symbol FunctionOf(IMethodSymbol method);

    /// <summary>What is known of the value just read from a member.</summary>
    Term FactsOfRead(Value? owner, ISymbol member, Value value, Term heap);

    /// <summary>What is known of every value of a type.</summary>
    Term FactsOf(Value value, Term heap);
}
