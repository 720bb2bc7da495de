// Divide-and-conquer and structural recursion end without a written metric.
using System.Collections.Immutable;
using Refine;

namespace Cases.Proofs.EverydayRecursion;

[Algebraic] public abstract record Json;
public sealed record Number(int Value) : Json;
public sealed record Pair(Json First, Json Second) : Json;
public sealed record Many(ImmutableArray<Json> Items) : Json;

[Terminates]
public static class Recursion
{
    public static long Power(long b, [NonNegative] int e) => e == 0 ? 1 : e % 2 == 0 ? Power(b * b, e / 2) : b * Power(b, e - 1);

    public static long PowerStuck(long b, [NonNegative] int e) => e == 1 ? b : e % 2 == 0 ? PowerStuck(b * b, e / 2) : b * PowerStuck(b, e - 1); //~ REF011

    public static long Sum(int[] a, [NonNegative] int lo, [Refine("lo <= v && v <= a.Length")] int hi)
    {
        if (hi - lo < 2) return lo == hi ? 0 : a[lo];
        int mid = lo + (hi - lo) / 2;
        return Sum(a, lo, mid) + Sum(a, mid, hi);
    }

    public static long SumOfSpan(ReadOnlySpan<int> a) => a.Length switch { 0 => 0, 1 => a[0], _ => SumOfSpan(a[..(a.Length / 2)]) + SumOfSpan(a[(a.Length / 2)..]) };

    public static long SumByPattern(int[] a) => a is [var head, .. var tail] ? head + SumByPattern(tail) : 0;

    public static string Reverse(string s) => s.Length == 0 ? "" : Reverse(s.Substring(1)) + s[0];

    public static int Edit(string a, string b) => a.Length == 0 || b.Length == 0 ? a.Length + b.Length : 1 + Math.Min(Edit(a[1..], b), Edit(a, b[1..]));

    public static string Spell(long n) => n < 0 ? "-" + Digits(-(n + 1)) : Digits(n);

    private static string Digits(long n) => n < 10 ? n.ToString() : Digits(n / 10) + n % 10;

    public static void Sort(int[] a) => Quick(a, 0, a.Length - 1);

    private static void Quick(int[] a, int lo, int hi)
    {
        if (lo >= hi) return;
        int p = lo;
        for (int i = lo; i < hi; i++)
            if (a[i] < a[hi]) { (a[i], a[p]) = (a[p], a[i]); p++; }
        (a[p], a[hi]) = (a[hi], a[p]);
        Quick(a, lo, p - 1);
        Quick(a, p + 1, hi);
    }

    public static void Permute(char[] s, [NonNegative] int k)
    {
        for (int i = k; i < s.Length; i++) { (s[i], s[k]) = (s[k], s[i]); Permute(s, k + 1); }
    }

    public static int Depth(Json j) => j is Pair p ? 1 + Deeper(p) : 0;

    private static int Deeper(Pair p) => Math.Max(Depth(p.First), Depth(p.Second));

    public static int Swapping(Json j) => j is Pair p ? Swapping(new Pair(p.Second, p.First)) : 0; //~ REF011
}
