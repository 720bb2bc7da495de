using Refine.Core.Smt.Processes;

namespace Refine.Core.Smt;

/// <summary>The solvers of this compiler process, about one for each processor.</summary>
public static class SolverPool
{
    private static readonly ProcessPool Shared = new(new SolverLimits());

    /// <summary>Starts a solver in the background, so that the first query need not wait as long.</summary>
    public static void Warm(SolverSettings s) => Shared.Warm(s);

    /// <summary>Takes a solver at the first <see cref="ISolver.Send"/>, which waits for a free one: hold one at a time.</summary>
    public static ISolver Rent(SolverSettings s) => Shared.Rent(s);
}
