// Generic code changes a struct through its constraint.
using Refine;

namespace Cases.Traps.ParametricStructMutated;

public interface IReset { void Reset(); }
public struct S : IReset { public int N; public void Reset() => N = 0; }
public static class G { public static T Wipe<T>(T x) where T : IReset { x.Reset(); return x; } }
[Verify] public static class C { public static int Go() => 10 / G.Wipe(new S { N = 1 }).N; } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
