using Refine;

namespace Cases.Inference.EmptyDictionaryExpression;

[Invariant("_entries.Count <= 10")]
public sealed class Memo
{
    private readonly Dictionary<string, int> _entries = [];

    public void Put(string key, int value)
    {
        if (_entries.Count < 10) _entries[key] = value;
    }
}
