using System.Numerics;
using Refine;

namespace Cases.Proofs.PowerOfSum;

public static class C
{
    [Reflect] public static BigInteger Power(BigInteger b, [NonNegative] int e) => e == 0 ? 1 : b * Power(b, e - 1);

    [Lemma, Requires("m + n <= 1000"), Ensures("Power(b, m + n) == Power(b, m) * Power(b, n)")]
    public static void PowerAdds(BigInteger b, [NonNegative] int m, [NonNegative] int n) { if (m > 0) PowerAdds(b, m - 1, n); }
}
