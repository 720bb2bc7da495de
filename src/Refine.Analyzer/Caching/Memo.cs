using System.Collections.Concurrent;

namespace Refine.Analyzer.Caching;

/// <summary>What has been worked out about one compilation. Whoever takes a value has <see cref="Reads">read</see> the files that it was made from.</summary>
internal class Memo<TKey, TValue>(IEqualityComparer<TKey> comparer) where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, (TValue Value, SyntaxTree[] Files)> _known = new(comparer);

    public TValue GetOrAdd(TKey key, Func<TKey, TValue> make)
    {
        if (!_known.TryGetValue(key, out var known)) known = Add(key, make);
        foreach (var file in known.Files) Reads.Note(file);
        return known.Value;
    }

    private (TValue, SyntaxTree[]) Add(TKey key, Func<TKey, TValue> make) => _known.GetOrAdd(key, Reads.Of(() => make(key)));
}

/// <summary>The same by symbol.</summary>
internal sealed class Memo<TValue>() : Memo<ISymbol, TValue>(SymbolEqualityComparer.Default);
