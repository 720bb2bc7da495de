// Two fields overlap.
using Refine;

namespace Cases.Traps.ExplicitLayoutUnion;

[System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Explicit)] public struct U { [System.Runtime.InteropServices.FieldOffset(0)] public int A; [System.Runtime.InteropServices.FieldOffset(0)] public int B; }
[Verify] public static class C { public static int Go() { U u = default; u.A = 1; u.B = 0; return 10 / u.A; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
