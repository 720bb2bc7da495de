// Mutually recursive and accumulating functions agree with their closed forms.
using System.Diagnostics;
using Refine;

namespace Cases.Assertions.MutualParity;

[Verify]
public static class Parity
{
    public static void Doubles([InRange(0, 100000)] int n) => Debug.Assert(Even(2 * n));

    private static bool Even(int n) => n == 0 || Odd(n - 1);

    private static bool Odd(int n) => n != 0 && Even(n - 1);
}

[Verify]
public static class WrongParity
{
    public static void Triples([InRange(0, 100000)] int n) => Debug.Assert(Even(3 * n)); //~ REF007

    private static bool Even(int n) => n == 0 || Odd(n - 1);

    private static bool Odd(int n) => n != 0 && Even(n - 1);
}

[Verify]
public static class Euclid
{
    public static void Bounded([Positive] int a, [Positive] int b)
    {
        int g = Gcd(a, b);
        Debug.Assert(1 <= g && g <= a && g <= b);
    }

    private static int Gcd(int a, int b) => a == b ? a : a > b ? Gcd(a - b, b) : Gcd(a, b - a);
}

[Verify]
public static class Division
{
    public static void Recombines([NonNegative] int n)
    {
        var (q, r) = Divide(n, 7);
        Debug.Assert(7 * q + r == n && r < 7);
    }

    private static (int, int) Divide(int n, int d)
    {
        if (n < d) return (0, n);
        var (q, r) = Divide(n - d, d);
        return (q + 1, r);
    }
}

[Verify, AssumeNoOverflow]
public static class Towers
{
    public static void AtLeastDiscs([Positive] int n) => Debug.Assert(Moves(n) >= n && Moves(n) % 2 == 1);

    private static int Moves(int n) => n == 1 ? 1 : 2 * Moves(n - 1) + 1;
}
