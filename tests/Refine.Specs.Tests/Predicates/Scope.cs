using System.Collections.Immutable;

namespace Refine.Specs.Tests.Predicates;

/// <summary>What names mean in a predicate.</summary>
/// <param name="Now">The arguments, and the result as <c>v</c>.</param>
/// <param name="OnEntry">Untouched twins of the arguments, for <c>old</c>.</param>
internal sealed record Scope(ImmutableDictionary<string, object?> Now, ImmutableDictionary<string, object?> OnEntry)
{
    /// <summary>The delegate behind <c>passes</c>.</summary>
    public Delegate? Test { get; init; }

    /// <summary>The argument of <c>selects</c>, in terms of the selector's result.</summary>
    public Predicate? Selection { get; init; }

    public ImmutableDictionary<string, Type> TypeArguments { get; init; } = ImmutableDictionary<string, Type>.Empty;

    /// <summary>Decides <c>Fresh</c>.</summary>
    public Func<object, bool> IsFresh { get; init; } = _ => false;

    public Scope Old => this with { Now = OnEntry };

    public Scope With(string name, object? value) => this with { Now = Now.SetItem(name, value) };

    /// <summary>Binds a quantified variable, which means the same inside <c>old</c>.</summary>
    public Scope Bind(string name, object? value) => With(name, value) with { OnEntry = OnEntry.SetItem(name, value) };
}
