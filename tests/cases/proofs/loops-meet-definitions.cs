// Loops compute what a reflected recursive definition says.
using System.Numerics;
using Refine;

namespace Cases.Proofs.LoopsMeetDefinitions;

public static class Definitions
{
    [Reflect, Positive] public static BigInteger Factorial([NonNegative] int n) => n == 0 ? 1 : n * Factorial(n - 1);

    [Reflect] public static BigInteger Power(BigInteger b, [NonNegative] int e) => e == 0 ? 1 : b * Power(b, e - 1);

    [Reflect] public static int Gcd([NonNegative] int a, [NonNegative] int b) => b == 0 ? a : Gcd(b, a % b);

    [Reflect] public static BigInteger Sum(int[] a, [Refine("0 <= v && v <= a.Length")] int n) => n == 0 ? 0 : Sum(a, n - 1) + a[n - 1];

    [Reflect] public static int Count(string s, char c, [Refine("0 <= v && v <= s.Length")] int n) => n == 0 ? 0 : checked(Count(s, c, n - 1) + (s[n - 1] == c ? 1 : 0));

    [return: Refine("v == Factorial(n)")]
    public static BigInteger FactorialLoop([InRange(0, 1000)] int n)
    {
        BigInteger product = 1;
        for (int i = 1; i <= n; i++) { Proof.Invariant(product == Factorial(i - 1)); product *= i; }
        return product;
    }

    [return: Refine("v == Factorial(n)")]
    public static BigInteger FactorialShort([InRange(0, 1000)] int n)
    {
        BigInteger product = 1;
        for (int i = 1; i < n; i++) { Proof.Invariant(product == Factorial(i - 1)); product *= i; }
        return product; //~ REF002
    }

    [return: Refine("v == Gcd(a, b)")]
    public static int GcdLoop([NonNegative] int a, [NonNegative] int b)
    {
        int x = a, y = b;
        while (y != 0) { Proof.Invariant(Gcd(x, y) == Gcd(a, b)); (x, y) = (y, x % y); }
        return x;
    }

    [return: Refine("v == Count(s, c, s.Length)")]
    public static int CountLoop(string s, char c)
    {
        int n = 0;
        for (int i = 0; i < s.Length; i++) { Proof.Invariant(n == Count(s, c, i)); if (s[i] == c) n++; }
        return n;
    }

    public static void Stale([NonEmpty] int[] a)
    {
        BigInteger before = Sum(a, 1);
        a[0]++;
        Proof.Assert(before == Sum(a, 1)); //~ REF013
    }

    [Lemma, Requires("a.All(x => x >= 0)"), Ensures("Sum(a, n) >= 0")]
    public static void SumNonNegative(int[] a, [Refine("0 <= v && v <= a.Length")] int n) { if (n > 0) SumNonNegative(a, n - 1); }

    [Lemma, Ensures("Power(2, n) > n")]
    public static void PowerOutgrows([NonNegative] int n) { if (n > 0) PowerOutgrows(n - 1); }

    [Lemma, Ensures("Factorial(5) == 120 && Gcd(12, 18) == 6")]
    public static void Examples() { }

    [Lemma, Ensures("Factorial(n) > n")]
    public static void FactorialOutgrows([NonNegative] int n) { if (n > 0) FactorialOutgrows(n - 1); } //~ REF002
}
