// A private record's getter is called by the ToString that the compiler writes.
using Refine;

namespace Cases.Traps.PrivateRecordToString;

[Verify] public static class C { private sealed record R(int N) { public int Share => 10 / N; } public static string Go() => new R(1).Share + new R(0).ToString(); } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
