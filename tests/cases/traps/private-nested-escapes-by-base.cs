// A private nested class's public method is called through an interface that a derived class adds.
using Refine;

namespace Cases.Traps.PrivateNestedEscapesByBase;

public interface IShare { int Share(int n); }
[Verify] public static class C { private class B { public int Share(int n) => 10 / n; } private sealed class D : B, IShare; public static IShare Make() { var d = new D(); d.Share(1); return d; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Make().Share(0); }
}
#endif
