namespace Refine.Core.Calculus;

/// <summary>What is counted and reported once: a diagnostic id at a place.</summary>
public sealed record Check(string Id, object Site);

/// <summary>One thing to prove for a check.</summary>
/// <param name="Check">Null in a function's contract: the check is then that of the caller.</param>
/// <param name="Claim">What must hold, as a sentence in the user's words.</param>
/// <param name="Source">The annotation that asks for it.</param>
public sealed record Obligation(Check? Check, string Claim, object? Source = null)
{
    /// <summary>Obligations with the same group are met if all of those with some one index are.</summary>
    public (object Group, int Index)? Alternative { get; init; }

    /// <summary>Failures with the same cause and id are reported once, as those of the arguments of one library call are.</summary>
    public object? Cause { get; init; }

    /// <summary>Whether the goal is assumed afterwards, so that one cause gives one report.</summary>
    public bool IsAssumed { get; init; } = true;

    /// <summary>Whether it is reported if it is proved: a contract that no value meets proves <c>false</c>.</summary>
    public bool IsInverted { get; init; }
}
