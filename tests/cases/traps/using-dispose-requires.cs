// 'using' calls a Dispose that has a precondition.
using Refine;

namespace Cases.Traps.UsingDisposeRequires;

public ref struct Scope { public int Depth; [Requires("Depth > 0")] public void Dispose() => _ = 10 / Depth; }
public static class C { public static void Bad() { using var s = new Scope(); } } //~ REF001

#if WITNESS
public static class Witness
{
    public static void Run() { C.Bad(); }
}
#endif
