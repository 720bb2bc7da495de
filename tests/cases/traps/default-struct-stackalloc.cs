// stackalloc makes a refined struct's zero values.
using Refine;

namespace Cases.Traps.DefaultStructStackalloc;

public readonly record struct Size([Positive] int N);
[Verify] public static class C { public static int Go() { Span<Size> s = stackalloc Size[1]; return 10 / s[0].N; } } //~ REF002

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
