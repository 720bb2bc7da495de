namespace Refine.Core.Smt.Processes;

/// <summary>Keeps a bounded number of solvers, rented and idle together, whatever their settings.</summary>
internal sealed class ProcessPool : IDisposable
{
    private const int RememberedSettings = 32;

    private readonly object _gate = new();
    private readonly List<SolverSource> _sources = [];
    private readonly List<PooledSolver> _idle = [];
    private readonly SolverLimits _limits;
    private readonly SemaphoreSlim _slots;
    private readonly Timer _sweeper;
    private int _rented;

    public ProcessPool(SolverLimits limits)
    {
        _limits = limits;
        _slots = new SemaphoreSlim(limits.Processes);
        _sweeper = new Timer(_ => CloseIdle(solver => Clock.Now - solver.IdleSince >= limits.Idle), null, limits.Idle, limits.Idle);
    }

    public ISolver Rent(SolverSettings settings) => new Rental(this, SourceFor(settings));

    public void Warm(SolverSettings settings)
    {
        var source = SourceFor(settings);
        lock (_gate)
        {
            CloseIdle(solver => solver.FailedToStart);
            if (source.Failure is not null || _rented == _limits.Processes || _idle.Exists(solver => solver.Source == source)) return;
            Shelve(StartAnother(source));
        }
    }

    /// <summary>Waits for a free slot. Each solver taken goes to <see cref="Return"/> or <see cref="Discard"/>.</summary>
    public PooledSolver Take(SolverSource source, CancellationToken cancellation)
    {
        _slots.Wait(cancellation);
        lock (_gate)
        {
            if (source.Failure is { } advice)
            {
                _slots.Release();
                throw new SolverUnavailableException(advice);
            }
            CloseIdle(solver => solver.FailedToStart);
            var taken = _idle.FindLast(solver => solver.Source == source) ?? StartAnother(source);
            _idle.Remove(taken);
            _rented++;
            return taken;
        }
    }

    public void Return(PooledSolver solver)
    {
        lock (_gate)
        {
            Shelve(solver);
            FreeSlot();
        }
    }

    public void Discard(PooledSolver solver)
    {
        solver.Close();
        lock (_gate) FreeSlot();
    }

    public void Dispose()
    {
        _sweeper.Dispose();
        _slots.Dispose();
        CloseIdle(_ => true);
    }

    private void FreeSlot()
    {
        _rented--;
        _slots.Release();
    }

    private void Shelve(PooledSolver solver)
    {
        solver.IdleSince = Clock.Now;
        _idle.Add(solver);
    }

    private PooledSolver StartAnother(SolverSource source)
    {
        if (_rented + _idle.Count >= _limits.Processes && _idle is [var oldest, ..]) CloseIdle(solver => solver == oldest);
        return new PooledSolver(source);
    }

    private void CloseIdle(Predicate<PooledSolver> unwanted)
    {
        lock (_gate)
        {
            foreach (var solver in _idle.FindAll(unwanted))
            {
                _idle.Remove(solver);
                solver.Close();
            }
        }
    }

    private SolverSource SourceFor(SolverSettings settings)
    {
        lock (_sources)
        {
            if (_sources.Find(source => source.Settings == settings) is { } known) return known;
            if (_sources.Count == RememberedSettings) _sources.RemoveAt(0);
            var added = new SolverSource(settings, _limits);
            _sources.Add(added);
            return added;
        }
    }
}
