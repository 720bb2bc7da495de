// A struct receiver is passed by reference, so a later argument changes it.
using Refine;

namespace Cases.Traps.ReceiverChangedByArgument;

public struct S { public int N; public readonly int Get(int _) => N; }
[Verify] public static class C { public static int Go() { var s = new S { N = 1 }; return 10 / s.Get(s.N = 0); } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
