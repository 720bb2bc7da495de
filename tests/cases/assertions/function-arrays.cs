// Arrays seen as functions are filled, updated and searched within their bounds.
using System.Diagnostics;
using Refine;

namespace Cases.Assertions.FunctionArrays;

[Verify]
public static class Filling
{
    public static void AllOnes(int n, int k)
    {
        var cells = Fill(0, n, Make(n));
        if (0 <= k && k < n) Debug.Assert(cells(k) >= 1);
    }

    private static Func<int, int> Make(int n) => i => { Debug.Assert(0 <= i && i < n); return 0; };

    private static Func<int, int> Set(Func<int, int> a, int at, int value) => i => i == at ? value : a(i);

    private static Func<int, int> Fill(int i, int n, Func<int, int> a) => i >= n ? a : Fill(i + 1, n, Set(a, i, 1));
}

[Verify]
public static class Bisection
{
    public static int Run([NonNegative] int n, int key) => Look(key, i => { Debug.Assert(0 <= i && i < n); return i; }, 0, n - 1);

    private static int Look(int key, Func<int, int> a, int lo, int hi)
    {
        if (lo > hi) return -1;
        int mid = lo + (hi - lo) / 2, x = a(mid);
        return x == key ? mid : x < key ? Look(key, a, mid + 1, hi) : Look(key, a, lo, mid - 1);
    }
}

[Verify]
public static class WideBisection
{
    public static int Run([InRange(0, 1000)] int n, int key) => Look(key, i => { Debug.Assert(0 <= i && i < n); return i; }, 0, n); //~ REF007

    private static int Look(int key, Func<int, int> a, int lo, int hi)
    {
        if (lo > hi) return -1;
        int mid = lo + (hi - lo) / 2, x = a(mid);
        return x == key ? mid : x < key ? Look(key, a, mid + 1, hi) : Look(key, a, lo, mid - 1);
    }
}

[Verify]
public static class Views
{
    public static int Run(int[] items) => Sum(items.Length, Reversed(items.Length, i => items[i])) + (items.Length > 0 ? Sum(items.Length - 1, Shifted(i => items[i])) : 0);

    private static Func<int, int> Reversed(int n, Func<int, int> a) => i => a(n - 1 - i);

    private static Func<int, int> Shifted(Func<int, int> a) => i => a(i + 1);

    private static int Sum(int n, Func<int, int> a) => n == 0 ? 0 : a(n - 1) + Sum(n - 1, a);
}
