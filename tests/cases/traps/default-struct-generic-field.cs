// A generic class of the same assembly has an unset field of a refined struct.
using Refine;

namespace Cases.Traps.DefaultStructGenericField;

public readonly record struct Size([Positive] int N);
public sealed class Slot<T> where T : struct { public T Value; }
[Verify] public static class C { public static int Go() => 10 / new Slot<Size>().Value.N; } //~ REF002|REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
