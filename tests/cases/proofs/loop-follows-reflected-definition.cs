using System.Numerics;
using Refine;

namespace Cases.Proofs.LoopFollowsReflectedDefinition;

public sealed record Tree(Tree? Left, int Key, Tree? Right);

public static class C
{
    [Reflect] public static BigInteger Power(BigInteger b, [NonNegative] int e) => e == 0 ? 1 : b * Power(b, e - 1);

    [return: Refine("v == Power(b, e)")]
    public static BigInteger PowerLoop(BigInteger b, [NonNegative] int e)
    {
        BigInteger result = 1;
        for (int i = 0; i < e; i++) result *= b;
        return result;
    }

    [Reflect] public static BigInteger Sum(int[] a, [Refine("0 <= v && v <= a.Length")] int n) => n == 0 ? 0 : Sum(a, n - 1) + a[n - 1];

    [return: Refine("v == Sum(a, a.Length)")]
    public static BigInteger SumLoop(int[] a)
    {
        BigInteger total = 0;
        foreach (int x in a) total += x;
        return total;
    }

    [Reflect] public static bool Has(Tree? t, int key) => t is not null && (key == t.Key || Has(key < t.Key ? t.Left : t.Right, key));

    [Ensures("v == Has(t, key)")]
    public static bool Find(Tree? t, int key)
    {
        var at = t;
        while (at != null && at.Key != key) at = key < at.Key ? at.Left : at.Right;
        return at != null;
    }
}
