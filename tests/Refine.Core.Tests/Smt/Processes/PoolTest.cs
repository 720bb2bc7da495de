using Refine.Core.Smt.Processes;

namespace Refine.Core.Tests.Smt.Processes;

/// <summary>Gives each test a pool and fake solvers of its own. These tests watch the clock and change PATH, so they run alone.</summary>
[Collection(nameof(PoolTest))]
[CollectionDefinition(nameof(PoolTest), DisableParallelization = true)]
public abstract class PoolTest : IDisposable
{
    private ProcessPool? _pool;

    private protected FakeSolvers Fakes { get; } = new();

    /// <summary>Change these before the first use of <see cref="Pool"/>.</summary>
    private protected SolverLimits Limits { get; set; } = new() { Processes = 2 };

    private protected ProcessPool Pool => _pool ??= new ProcessPool(Limits);

    public void Dispose()
    {
        _pool?.Dispose();
        Fakes.Dispose();
        GC.SuppressFinalize(this);
    }
}
