// An iterator's postcondition is known before it has run.
using Refine;

namespace Cases.Traps.EnsuresOnIteratorTimeless;

public static class S { [Ensures("n > 0")] public static IEnumerable<int> Items(int n) { ArgumentOutOfRangeException.ThrowIfNegativeOrZero(n); yield return n; } }
[Verify] public static class C { public static int Go(int n) { var s = S.Items(n); return 10 / n; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(0); }
}
#endif
