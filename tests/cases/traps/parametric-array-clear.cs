// Generic code makes a zero with Array.Clear.
using Refine;

namespace Cases.Traps.ParametricArrayClear;

public static class G { public static T Wipe<T>(T x) { T[] a = [x]; Array.Clear(a); return a[0]; } }
[Verify] public static class C { public static int Go() => 10 / G.Wipe(1); } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
