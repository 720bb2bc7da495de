// A private helper's null dereference is caught by its caller.
using Refine;

namespace Cases.Traps.NullCaughtByCaller;

[Verify] public sealed class C { private int _n; private void Read(string? s) { _n = 0; _n = s!.Length >= 0 ? 1 : 2; } public int Go(string? s) { _n = 1; try { Read(s); } catch (NullReferenceException) { } return 10 / _n; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { new C().Go(null); }
}
#endif
