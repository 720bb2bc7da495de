namespace Refine.Specs.Tests.Predicates;

/// <summary>The predicate would throw, which makes it false. Any other exception is a fault in the predicate's text.</summary>
internal sealed class UndefinedException(bool readsNull = false) : Exception
{
    public bool ReadsNull { get; } = readsNull;
}
