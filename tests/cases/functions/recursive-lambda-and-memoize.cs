using Refine;

namespace Cases.Functions.RecursiveLambdaAndMemoize;

[Verify]
public static class C
{
    [return: Positive]
    public static int Factorial(int n)
    {
        Func<int, int> f = null!;
        f = k => k <= 1 ? 1 : checked(k * f(k - 1));
        return f(n);
    }

    private static Func<K, V> Memoize<K, V>(Func<K, V> f) where K : notnull
    {
        var seen = new Dictionary<K, V>();
        return key => seen.TryGetValue(key, out var value) ? value : seen[key] = f(key);
    }

    public static int Cached(string word) => 100 / Memoize((string w) => w.Length + 1)(word);
}
