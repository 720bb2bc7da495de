namespace Refine.Analyzer.Caching;

/// <summary>Notes the files whose code the present thread's work depends on. All code is reached through <see cref="World"/> or a <see cref="Memo{TKey, TValue}"/>, which report here.</summary>
internal static class Reads
{
    [ThreadStatic]
    private static HashSet<SyntaxTree>? _files;

    public static SyntaxTree Note(SyntaxTree file)
    {
        _files?.Add(file);
        return file;
    }

    /// <summary>Does some work and tells what it read. The work around it has read that too.</summary>
    public static (T Result, SyntaxTree[] Files) Of<T>(Func<T> work)
    {
        var (outer, inner) = (_files, new HashSet<SyntaxTree>());
        _files = inner;
        try
        {
            return (work(), [.. inner]);
        }
        finally
        {
            outer?.UnionWith(inner);
            _files = outer;
        }
    }
}
