namespace Refine.Core.Smt.Processes;

/// <summary>How much the pool spends on solvers, and on ones that misbehave.</summary>
internal sealed record SolverLimits
{
    public int Processes { get; init; } = Math.Max(2, Environment.ProcessorCount);

    /// <summary>The wall-clock backstop for one request. Queries are budgeted by <c>rlimit</c> and should never meet it.</summary>
    public TimeSpan Reply { get; init; } = TimeSpan.FromSeconds(20);

    public int ReplyLength { get; init; } = 16 << 20;

    public TimeSpan Idle { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>A solver is given up after this many losses in a run.</summary>
    public int Losses { get; init; } = 10;

    /// <summary>Or when they have wasted this long: three hangs, so that with those under way a build loses 80 s at most.</summary>
    public TimeSpan Waste { get; init; } = TimeSpan.FromSeconds(45);

    /// <summary>A run of losses ends after this long without one.</summary>
    public TimeSpan Calm { get; init; } = TimeSpan.FromMinutes(1);

    /// <summary>The least time before a solver that was given up is tried again.</summary>
    public TimeSpan Retry { get; init; } = TimeSpan.FromSeconds(3);
}
