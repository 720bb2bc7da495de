namespace Refine.Analyzer.Lowering;

/// <summary>Somewhere that a value is kept. Its operands have been evaluated.</summary>
/// <param name="Write">Takes the value and where it is written in the source.</param>
internal sealed record Place(Func<Term> Read, Action<Term, Location> Write)
{
    /// <summary>Null if it is not in the heap.</summary>
    public Func<Term>? Address { get; init; }

    public bool IsReadOnly { get; init; }

    public bool IsThis { get; init; }

    /// <summary>Proves the place's annotations of a value that was stored through its address.</summary>
    public Action<Term, Location>? Recheck { get; init; }

    /// <summary>Makes the checks that taking its address makes.</summary>
    public Action? Pin { get; init; }
}
