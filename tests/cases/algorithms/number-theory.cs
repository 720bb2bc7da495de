// A sieve, Euclid's algorithm, modular powers, factoring and base conversion, with faulty twins.
using Refine;

namespace Cases.Algorithms.NumberTheory;

[Verify]
public static class Numbers
{
    [return: Refine("v.All(p => p >= 2)")]
    public static List<int> Primes([InRange(2, 1000000)] int limit)
    {
        var composite = new bool[limit + 1];
        for (int i = 2; i * i <= limit; i++)
            if (!composite[i])
                for (int j = i * i; j <= limit; j += i)
                    composite[j] = true;
        var primes = new List<int>();
        for (int i = 2; i <= limit; i++)
            if (!composite[i]) primes.Add(i);
        return primes;
    }

    [return: Positive]
    public static int Gcd([Positive] int a, [NonNegative] int b)
    {
        while (b != 0)
            (a, b) = (b, a % b);
        return a;
    }

    public static long Lcm([Positive] int a, [Positive] int b) => (long)a / Gcd(a, b) * b;

    [return: Refine("0 <= v && v < modulus")]
    public static long Power([NonNegative] long value, [NonNegative] long exponent, [InRange(2, 1000000007)] long modulus)
    {
        long result = 1;
        value %= modulus;
        while (exponent > 0)
        {
            if ((exponent & 1) == 1) result = result * value % modulus;
            value = value * value % modulus;
            exponent >>= 1;
        }
        return result;
    }

    [return: Refine("0 <= v && v < modulus")]
    public static int PowerNarrow([NonNegative] int value, [InRange(2, 1000000007)] int modulus) => value * value % modulus; //~ REF002

    public static List<int> Factors([Positive] int n)
    {
        var factors = new List<int>();
        for (int d = 2; d <= n / d; d++)
            while (n % d == 0)
            {
                factors.Add(d);
                n /= d;
            }
        if (n > 1) factors.Add(n);
        return factors;
    }

    public static bool IsPrime(int n)
    {
        if (n < 2) return false;
        for (int d = 2; (long)d * d <= n; d++)
            if (n % d == 0) return false;
        return true;
    }

    private const string Digits = "0123456789abcdefghijklmnopqrstuvwxyz";

    [return: NonEmpty]
    public static string ToBase([NonNegative] int n, [InRange(2, 36)] int radix)
    {
        string text = "";
        do
        {
            text = Digits[n % radix] + text;
            n /= radix;
        } while (n > 0);
        return text;
    }

    public static char LastDigit(int n, [InRange(2, 36)] int radix) => Digits[n % radix]; //~ REF003
}
