// Bisection finds the boundary of any test, and a bound says which steps keep a property.
using Refine;

namespace Cases.Bounded.MonotoneSearch;

public static class Search
{
    [Predicate("low(int x)"), Predicate("high(int x)")]
    [return: Refine("lo < v && v <= hi && low(v - 1) && high(v)")]
    public static int Boundary([Refine("v >= 0 && low(v)")] int lo, [Refine("v > lo && high(v)")] int hi,
        [Requires("x => lo < x && x < hi"), Ensures("x => v ? high(x) : low(x)")] Func<int, bool> isHigh)
    {
        int a = lo, b = hi;
        while (b - a > 1)
        {
            int mid = a + (b - a) / 2;
            if (isHigh(mid)) b = mid; else a = mid;
        }
        return b;
    }

    [Predicate("low(int x)"), Predicate("high(int x)")]
    [return: Refine("high(v)")]
    public static int BoundarySkipping([Refine("v >= 0 && low(v)")] int lo, [Refine("v > lo && high(v)")] int hi, [Ensures("x => v ? high(x) : low(x)")] Func<int, bool> isHigh)
    {
        while (hi - lo > 1)
        {
            int mid = lo + (hi - lo) / 2;
            if (isHigh(mid)) hi = mid - 1; else lo = mid;
        }
        return hi; //~ REF002
    }

    [Predicate("p(int x)"), Bound("(int x) => Implies(p(x), p(x + step))")]
    [return: Refine("p(v) && v >= limit")]
    public static int Advance([Refine("p(v)")] int start, [Positive] int step, int limit)
    {
        while (start < limit) start = checked(start + step);
        return start;
    }
}

[Verify]
public static class Clients
{
    [return: Refine("10 * v >= n && 10 * (v - 1) < n")]
    public static int Tens([InRange(1, 1000000)] int n) => Search.Boundary(0, n, x => 10 * x >= n);

    [return: Refine("10 * v > n")]
    public static int TensAbove([InRange(1, 1000000)] int n) => Search.Boundary(0, n, x => 10 * x >= n); //~ REF001|REF002

    [Requires("text.Length >= 2")]
    public static char Split(string text) => text[Search.Boundary(0, text.Length - 1, i => text[i] > 'm')];

    [return: Refine("v % 4 == 0 && v >= size")]
    public static int Padded(int size) => Search.Advance(0, 4, size);

    [return: Refine("v % 4 == 0")]
    public static int PaddedBySix(int size) => Search.Advance(0, 6, size); //~ REF001|REF002

    [return: Refine("v >= start")]
    public static int NotBack(int start, [Positive] int step) => Search.Advance(start, step, 100);
}
