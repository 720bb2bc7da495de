using Refine.Core.Logic;

namespace Refine.Core.Calculus;

/// <summary>A library member that is run for real. It gives null if it cannot be run on these values, or has thrown.</summary>
public delegate Term? NativeFunction(IReadOnlyList<Term> arguments, IRun run);

/// <summary>The meaning of a value that the real library made.</summary>
/// <param name="Items">Set for a sequence.</param>
public sealed record NativeValue(object Value, IEnumerable<Term>? Items = null);

/// <summary>A native call cannot go on, because it needs something that the run does not know.</summary>
public sealed class DeclinedException : Exception;

/// <summary>What a native call may do to a run. Each member throws <see cref="DeclinedException"/> if it cannot.</summary>
public interface IRun
{
    /// <summary>Whether the run will be taken back, so that no native object may change.</summary>
    bool IsTentative { get; }

    /// <summary>The elements of an array, a list, a string or a native sequence, each read when it is asked for.</summary>
    IEnumerable<Term> ItemsOf(Term collection);

    /// <summary>The same, all at once, if going through them does nothing else.</summary>
    IReadOnlyList<Term> Snapshot(Term collection);

    /// <summary>A number that rises with each write to a collection.</summary>
    int VersionOf(Term collection);

    Term NewCollection(IReadOnlyList<Term> items, bool canGrow);

    void Refill(Term collection, IReadOnlyList<Term> items);

    Term NewNative(NativeValue value);

    Term Load(Term address);

    void Store(Term address, Term value);

    Term Invoke(Term function, IReadOnlyList<Term> arguments);

    void Throw(RuntimeType? exception);
}
