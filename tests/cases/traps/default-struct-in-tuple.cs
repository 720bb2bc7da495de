// The zero value of a tuple holds a refined struct's.
using Refine;

namespace Cases.Traps.DefaultStructInTuple;

public readonly record struct Size([Positive] int N);
[Verify] public static class C { private static (Size, int) s_last; public static int Go() => 10 / s_last.Item1.N; } //~ REF002

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
