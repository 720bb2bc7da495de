using System.Collections.Concurrent;

namespace Refine.Core.Logic;

/// <summary>Values by the fingerprint of what they were made from, for all threads of the process. When it is full it starts again empty.</summary>
/// <param name="bytesOf">Roughly what a value holds on to.</param>
public sealed class BoundedCache<T>(Func<T, int> bytesOf) where T : class
{
    private const int MostBytes = 32 << 20, BytesEachEntry = 100;

    private readonly ConcurrentDictionary<Fingerprint, T> _values = new();
    private long _bytes;

    public T? Find(Fingerprint key) => _values.TryGetValue(key, out var value) ? value : null;

    /// <summary>Replaces any value that the key had.</summary>
    public T Keep(Fingerprint key, T value)
    {
        if (Interlocked.Add(ref _bytes, bytesOf(value) - (Find(key) is { } old ? bytesOf(old) : -BytesEachEntry)) > MostBytes) Clear();
        return _values[key] = value;
    }

    public void Clear()
    {
        _values.Clear();
        Interlocked.Exchange(ref _bytes, 0);
    }
}
