using Refine.Core.Logic;

namespace Refine.Core.Calculus;

/// <summary>The variables that all procedures share.</summary>
public static class Machine
{
    public static Symbol Heap { get; } = new("$heap", SymbolKind.Variable, Sort.Heap);

    /// <summary>The exception in flight.</summary>
    public static Symbol Exception { get; } = new("$exception", SymbolKind.Variable);

    /// <summary>Whether that exception has been reported as a fault already.</summary>
    public static Symbol IsExcused { get; } = new("$excused", SymbolKind.Variable, Sort.Bool);

    /// <summary>The object whose constructor has not ended; null if there is none.</summary>
    public static Symbol Constructing { get; } = new("$constructing", SymbolKind.Variable);

    /// <summary>Which of its returns the last lambda left by.</summary>
    public static Symbol LastReturn { get; } = new("$return", SymbolKind.Variable);

    /// <summary>The present stamp. It cannot be assigned.</summary>
    public static Symbol Now { get; } = new("$now", SymbolKind.Variable);

    /// <summary>A defined function's value, in its contract.</summary>
    public static Symbol Result { get; } = new("$result", SymbolKind.Variable);

    /// <summary>Whether a run has met a type argument whose zero value is not the number 0. Typing does not use it.</summary>
    public static Symbol HasOddZero { get; } = new("$odd", SymbolKind.Variable, Sort.Bool);

    public static IReadOnlyList<Symbol> Shared { get; } = [Heap, Exception, IsExcused, Constructing, LastReturn];

    /// <summary>Whether other code can have seen the object by now.</summary>
    public static Term IsVisible(Term value) => Terms.Apply(Builtins.Published, value) <= Now.Term;
}
