// A switch reads a member once, though a guard changes it.
using Refine;

namespace Cases.Traps.SwitchReadsOnce;

[Verify] public sealed class C { public int N; private bool Bump() { N = 1; return false; } public int Go() { N = 0; return this switch { { N: 0 } when Bump() => 0, { N: var n } => 10 / n }; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { new C().Go(); }
}
#endif
