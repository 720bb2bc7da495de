using System.Numerics;
using Refine;

namespace Cases.Library.UnspecifiedPreconditions;

[Verify]
public static class Calls
{
    public static int Remainder(int a, int b) => Math.DivRem(a, b).Remainder; //~ REF004|REF006
    public static BigInteger Power(int n) => BigInteger.Pow(2, n); //~ REF006
    public static SemaphoreSlim Gate(int n) => new(n); //~ REF006
    public static void Cancel(CancellationTokenSource source, int ms) => source.CancelAfter(ms); //~ REF006
    public static Guid Id(byte[] bytes) => new(bytes); //~ REF006
    public static int[] Pick(int[] items) => Random.Shared.GetItems(items, 3); //~ REF006
    public static Task<Task> Any(List<Task> tasks) => Task.WhenAny(tasks); //~ REF006
    public static Version Make(int major) => new(major, 0); //~ REF006
    public static string Joined(string[] parts) => string.Join(",", parts, 1, 2); //~ REF006
    public static int LastOne(int[] items) => items.ElementAt(^1); //~ REF006
}
