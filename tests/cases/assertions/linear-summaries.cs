using System.Diagnostics;
using Refine;

namespace Cases.Assertions.LinearSummaries;

[Verify]
public static class Addition
{
    public static void Commutes([InRange(0, 100000)] int a, [InRange(0, 100000)] int b) => Debug.Assert(Add(a, b) == Add(b, a));

    private static int Add(int a, int b) => a == 0 ? b : Add(a - 1, b + 1);
}
[Verify]
public static class Halving
{
    public static void Undoes([InRange(0, 100000)] int n) => Debug.Assert(Half(Double(n)) == n);

    private static int Double(int n) => n == 0 ? 0 : 2 + Double(n - 1);

    private static int Half(int n) => n < 2 ? 0 : 1 + Half(n - 2);
}
