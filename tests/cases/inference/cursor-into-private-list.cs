using Refine;

namespace Cases.Inference.CursorIntoPrivateList;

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

    public void Record(string state)
    {
        _states.RemoveRange(_current + 1, _states.Count - _current - 1);
        _states.Add(state);
        _current++;
    }

    public void Undo() { if (_current > 0) _current--; }
}
