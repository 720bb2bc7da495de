// new T() calls a constructor that has a precondition.
using Refine;

namespace Cases.Traps.NewConstraintRequires;

public sealed class D { public static int Size; [Requires("Size > 0")] public D() { _ = 10 / Size; } }
public static class C { public static T Make<T>() where T : new() => new(); public static D Go() => Make<D>(); } //~ REF001

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
