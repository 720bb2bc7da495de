// An async method's postcondition is known though its task has failed.
using Refine;

namespace Cases.Traps.EnsuresOnAsyncBeforeAwait;

public static class S { [return: Refine("0 <= v && v < n")] public static async Task<int> Pick(int n) { ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n); await Task.Yield(); return 0; } }
[Verify] public static class C { public static int Go(int n) { var t = S.Pick(n); return 10 / n; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(0); }
}
#endif
