using Refine;

namespace Cases.Library.DoubleSigns;

public static class Doubles
{
    [return: InRange(0, 30000)]
    public static int Backoff([InRange(0, 10)] int attempt) => (int)Math.Min(100 * Math.Pow(2, attempt), 30000);

    [return: NonNegative]
    public static double Hypotenuse([InRange(-1e6, 1e6)] double x, [InRange(-1e6, 1e6)] double y) => Math.Sqrt(x * x + y * y);

    [Verify]
    public static long Rate(long items, TimeSpan took) => took.TotalSeconds >= 1 ? items / (long)took.TotalSeconds : items;
}
