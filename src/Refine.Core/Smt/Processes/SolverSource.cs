namespace Refine.Core.Smt.Processes;

/// <summary>Starts the solvers for one set of settings, and stops doing so for a while when they keep failing.</summary>
internal sealed class SolverSource(SolverSettings settings, SolverLimits limits)
{
    private readonly object _gate = new();
    private SolverCommand? _lastToWork;
    private (int Count, TimeSpan Waste, TimeSpan Latest) _losses;
    private (string Advice, TimeSpan Until)? _failure;

    public SolverSettings Settings => settings;

    /// <summary>What to tell the user, for as long as the solver is given up.</summary>
    public string? Failure
    {
        get { lock (_gate) return _failure is var (advice, until) && Clock.Now < until ? advice : null; }
    }

    /// <exception cref="SolverUnavailableException">Every way to start one failed.</exception>
    public SolverProcess Start()
    {
        var began = Clock.Now;
        var tried = new List<string>();
        foreach (var command in SolverCommand.For(settings).OrderByDescending(command => command == _lastToWork))
        {
            try
            {
                var process = SolverProcess.Start(command, limits);
                _lastToWork = command;
                return process;
            }
            catch (SolverLostException lost)
            {
                tried.Add($"{command.Description} ({lost.Message})");
            }
        }
        throw new SolverUnavailableException(GiveUp(string.Join("; ", tried), Clock.Now - began));
    }

    /// <summary>Answers between losses do not excuse them: a solver may take every declaration and hang on every query.</summary>
    public void RecordLoss(SolverCommand command, string reason, TimeSpan waste)
    {
        lock (_gate)
        {
            if (Failure is not null) return;
            if (Clock.Now - _losses.Latest > limits.Calm) _losses = default;
            _losses = (_losses.Count + 1, _losses.Waste + waste, Clock.Now);
            if (_losses.Count >= limits.Losses || _losses.Waste >= limits.Waste)
            {
                GiveUp($"{command.Description} (it kept failing; the last time, {reason})", _losses.Waste);
            }
        }
    }

    // A failure is remembered for as long as it took to find: a missing file is soon tried again, a hang is not.
    private string GiveUp(string tried, TimeSpan cost)
    {
        string advice = $"Tried {tried}. {SolverCommand.Advice(settings)}";
        lock (_gate)
        {
            _failure = (advice, Clock.Now + (cost > limits.Retry ? cost : limits.Retry));
            _losses = default;
            _lastToWork = null;
        }
        return advice;
    }
}
