// Contracts on small helpers: wrapping, padding, absolute differences, powers of two and backoff.
using Refine;

namespace Cases.Basics.BoundedResults;

public static class Small
{
    [return: Refine("0 <= v && v < n")]
    public static int Wrap(int x, [Positive] int n) { int r = x % n; return r < 0 ? r + n : r; }

    [return: Refine("0 <= v && v < n")]
    public static int WrapByAdding(int x, [Positive] int n) => (x % n + n) % n; //~ REF002

    [return: NonNegative]
    public static int Distance([NonNegative] int a, [NonNegative] int b) => a > b ? a - b : b - a;

    [return: Refine("v >= n && v % 8 == 0 && v < n + 8")]
    public static int Align([InRange(0, 1000000)] int n) => (n + 7) & ~7;

    [return: Refine("v >= n && v > 0")]
    public static int PowerOfTwo([InRange(0, 1 << 30)] int n) { int p = 1; while (p < n) p <<= 1; return p; }

    [return: InRange(100, 30000)]
    public static int Backoff([NonNegative] int attempt) => Math.Min(100 * (1 << Math.Min(attempt, 10)), 30000);

    [return: InRange(100, 30000)]
    public static int BackoffUncapped([NonNegative] int attempt) => Math.Min(100 << attempt, 30000); //~ REF002

    [return: NonNegative]
    public static int DigitSum([NonNegative] int n) { int s = 0; for (; n > 0; n /= 10) s += n % 10; return s; }

    [return: InRange(0, 32)]
    public static int Ones(uint bits) { int n = 0; for (int i = 0; i < 32; i++) n += (int)(bits >> i & 1); return n; }

    [return: Positive]
    public static long Factorial([InRange(0, 20)] int n) { long f = 1; for (int i = 2; i <= n; i++) f = checked(f * i); return f; }

    [return: Refine("v * v <= n && v >= 0")]
    public static long Root([NonNegative] int n) { long r = 0; while ((r + 1) * (r + 1) <= n) r++; return r; }

    [return: InRange(0, 255)]
    public static int Blend(byte a, byte b, [InRange(0, 255)] int alpha) => (a * alpha + b * (255 - alpha)) / 255;

    [return: InRange(0, 255)]
    public static int Grey(byte r, byte g, byte b) => (int)(0.299 * r + 0.587 * g + 0.114 * b);

    [return: Refine("v.Length <= max")]
    public static string Cut(string text, [Refine("v >= 3")] int max) => text.Length <= max ? text : string.Concat(text.AsSpan(0, max - 3), "...");

    [return: Refine("v.Count <= size")]
    public static List<T> Page<T>(IEnumerable<T> all, [Positive] int page, [Positive] int size) => all.Skip((page - 1) * size).Take(size).ToList();

    [Ensures("low <= high")]
    public static void Order(ref int low, ref int high) { if (low > high) (low, high) = (high, low); }

    [Ensures("Implies(v, 1 <= port && port <= 65535)")]
    public static bool TryPort(string text, out int port) => int.TryParse(text, out port) && port is >= 1 and <= 65535;
}
