namespace Refine.Soundness.Tests;

/// <summary>What came of comparing the analyzer with the runtime.</summary>
internal sealed class Tally
{
    public int Programs { get; set; }

    /// <summary>Checks that some run or replay broke.</summary>
    public int Broken { get; set; }

    public int Unbroken { get; set; }

    /// <summary>Unbroken checks with no diagnostic.</summary>
    public int Proved { get; set; }

    public int GivenUp { get; set; }

    public int Replayed { get; set; }

    public int NotReplayed { get; set; }

    public List<string> MissedFaults { get; } = [];

    public List<string> InventedInputs { get; } = [];

    /// <summary>Diagnostics that no generated program should get, such as an internal error.</summary>
    public List<string> Errors { get; } = [];

    public IEnumerable<string> Problems => MissedFaults.Concat(InventedInputs).Concat(Errors);

    public double ShareProved => (double)Proved / Unbroken;

    public override string ToString() => FormattableString.Invariant(
        $"{Programs} programs, {Broken + Unbroken} checks: {Broken} broken by a run, {Proved} of the other {Unbroken} proved ({ShareProved:P1}), {GivenUp} given up. ")
        + $"{Replayed} inputs replayed, {NotReplayed} not. {MissedFaults.Count} missed faults, {InventedInputs.Count} invented inputs, {Errors.Count} errors.";
}
