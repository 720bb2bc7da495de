// A window of samples, a round-robin picker and an undo history, all with inferred private state.
using Refine;

namespace Cases.Objects.MovingAverage;

[Verify]
public sealed class MovingAverage
{
    private readonly double[] _window;
    private int _next;
    private int _filled;
    private long _total;

    public MovingAverage(int size)
    {
        if (size <= 0) throw new ArgumentOutOfRangeException(nameof(size));
        _window = new double[size];
    }

    public void Add(int sample)
    {
        _total += sample - (long)_window[_next];
        _window[_next] = sample;
        _next = (_next + 1) % _window.Length;
        if (_filled < _window.Length) _filled++;
    }

    public long Mean => _filled == 0 ? 0 : _total / _filled;

    public long MeanOfAny => _total / _filled; //~ REF004

    public double Newest => _window[_next - 1]; //~ REF003

    public double[] Snapshot() => _window[.._filled];
}

[Verify]
public sealed class RoundRobin
{
    private readonly List<string> _hosts;
    private int _index;

    public RoundRobin(IEnumerable<string> hosts)
    {
        _hosts = hosts.ToList();
        if (_hosts.Count == 0) throw new ArgumentException("No hosts.");
    }

    public void Add(string host) => _hosts.Add(host);

    public string Next()
    {
        string host = _hosts[_index];
        if (++_index == _hosts.Count) _index = 0;
        return host;
    }
}

[Verify]
public sealed class History
{
    private readonly List<string> _states = [""];
    private int _current;

    public string Current => _states[_current];
    public bool CanUndo => _current > 0;
    public bool CanRedo => _current < _states.Count - 1;

    public void Record(string state)
    {
        _states.RemoveRange(_current + 1, _states.Count - _current - 1);
        _states.Add(state);
        _current++;
    }

    public void Undo() { if (CanUndo) _current--; }
    public void Redo() { if (CanRedo) _current++; }
    public string Upcoming => _states[_current + 1]; //~ REF003
}
