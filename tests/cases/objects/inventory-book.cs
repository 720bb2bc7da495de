// Two owned lists that keep the same count.
using Refine;

namespace Cases.Objects.InventoryBook;

[Invariant("_names.Count == _scores.Count")]
public sealed class Table
{
    private readonly List<string> _names = new();
    private readonly List<int> _scores = new();

    public void Add(string name, int score) { _names.Add(name); _scores.Add(score); }

    public int ScoreOf(string name)
    {
        int at = _names.IndexOf(name);
        return at < 0 ? 0 : _scores[at];
    }

    public void Drop(string name)
    {
        int at = _names.IndexOf(name);
        if (at == -1) return;
        _names.RemoveAt(at);
        _scores.RemoveAt(at);
    }

    public void DropName(string name) => _names.Remove(name); //~ REF008

    public IEnumerable<string> Rows() => _names.Select((name, i) => $"{name}: {_scores[i]}").ToList();
}
