namespace Refine.Core.Smt.Processes;

/// <summary>A solver that may still be starting. Starting runs on its own thread, so nobody has to see it through.</summary>
internal sealed class PooledSolver(SolverSource source)
{
    private readonly Task<SolverProcess> _started =
        Task.Factory.StartNew(source.Start, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public SolverSource Source => source;

    /// <summary>When it was last left in the pool; null if it never was.</summary>
    public TimeSpan? IdleSince { get; set; }

    public bool FailedToStart => _started.IsFaulted;

    /// <exception cref="SolverUnavailableException">It could not be started.</exception>
    public SolverProcess WaitUntilStarted(CancellationToken cancellation)
    {
        if (!_started.IsCompleted) Task.WaitAny([_started], cancellation);
        return _started.GetAwaiter().GetResult();
    }

    public void Close() => _started.ContinueWith(
        started =>
        {
            if (started.Exception is null) started.Result.Dispose();
        },
        CancellationToken.None, TaskContinuationOptions.ExecuteSynchronously, TaskScheduler.Default);
}
