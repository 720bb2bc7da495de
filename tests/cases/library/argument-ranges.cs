// Everyday calls that throw on a bad count, divisor or empty input.
using System.Numerics;
using Refine;

namespace Cases.Library.ArgumentRanges;

[Verify]
public static class Calls
{
    [return: InRange(0, 59)]
    public static int Seconds([NonNegative] int total) => Math.DivRem(total, 60).Remainder;
    public static int Remainder(int a, int b) => Math.DivRem(a, b).Remainder; //~ REF006

    public static BigInteger Part(BigInteger whole, [NonNegative] int n) => whole / BigInteger.Pow(2, n);
    public static BigInteger Power(int n) => BigInteger.Pow(2, n); //~ REF006

    public static SemaphoreSlim Gate([Positive] int n) => new(n, n);
    public static SemaphoreSlim AnyGate([NonNegative] int n) => new(n, n); //~ REF006

    public static void Cancel(CancellationTokenSource source, [NonNegative] int ms) => source.CancelAfter(ms);
    public static void CancelAny(CancellationTokenSource source, int ms) => source.CancelAfter(ms); //~ REF006

    public static int Pick([NonEmpty] int[] items) => Random.Shared.GetItems(items, 3)[2];
    public static int[] PickOfAny(int[] items) => Random.Shared.GetItems(items, 3); //~ REF006

    public static Task<Task> First([NonEmpty] List<Task> tasks) => Task.WhenAny(tasks);
    public static Task<Task> FirstOfAny(List<Task> tasks) => Task.WhenAny(tasks); //~ REF006

    public static Version Major(Version version) => new(version.Major, 0);
    public static Version Patch(Version version) => new(version.Major, version.Minor, version.Build); //~ REF006

    public static string Rest([NonEmpty] string[] parts) => string.Join(",", parts, 1, parts.Length - 1);
    public static string Middle(string[] parts) => string.Join(",", parts, 1, 2); //~ REF006
}
