// A read-only list may be a view of the array.
using Refine;

namespace Cases.Traps.ReadonlyListIsSegment;

[Verify] public static class C { public static long Go([NonEmpty] IReadOnlyList<int> a, [Refine("v.Length > 1")] int[] b) { if (a[0] <= 0) return 0; b[1] = 0; return 10 / a[0]; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { int[] b = [1, 1]; C.Go(new ArraySegment<int>(b, 1, 1), b); }
}
#endif
