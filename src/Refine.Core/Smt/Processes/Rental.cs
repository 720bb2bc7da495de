namespace Refine.Core.Smt.Processes;

/// <summary>One caller's conversation. It holds a solver from the first request until it is disposed of or the solver is lost.</summary>
internal sealed class Rental(ProcessPool pool, SolverSource source) : ISolver
{
    private (PooledSolver Solver, SolverProcess Process)? _held;

    public string Send(string commands, CancellationToken cancellation)
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            if (source.Failure is { } advice) throw new SolverUnavailableException(advice);
            while (true)
            {
                if (TrySend(commands, cancellation) is { } reply) return reply;
                Discard();
            }
        }
        catch
        {
            // The conversation was cut short, so the solver's state is of no use to the next caller.
            Discard();
            throw;
        }
    }

    public void Dispose()
    {
        if (_held is var (solver, _)) pool.Return(solver);
        _held = null;
    }

    /// <summary>Null if a solver fresh from the pool turns out to have exited: it had been told nothing, so nothing is lost.</summary>
    private string? TrySend(string commands, CancellationToken cancellation)
    {
        bool first = _held is null;
        var (solver, process) = _held ??= Acquire(cancellation);
        var began = Clock.Now;
        try
        {
            return process.Send(commands, cancellation);
        }
        catch (SolverLostException lost)
        {
            if (first && solver.IdleSince is not null && process.HasExited) return null;
            source.RecordLoss(process.Command, lost.Message, Clock.Now - began);
            throw new SolverLostException($"the solver was lost ({lost.Message})");
        }
    }

    private (PooledSolver, SolverProcess) Acquire(CancellationToken cancellation)
    {
        var solver = pool.Take(source, cancellation);
        try
        {
            return (solver, solver.WaitUntilStarted(cancellation));
        }
        catch
        {
            // One that is still starting serves the next caller; the pool drops one that failed.
            pool.Return(solver);
            throw;
        }
    }

    private void Discard()
    {
        if (_held is var (solver, _)) pool.Discard(solver);
        _held = null;
    }
}
