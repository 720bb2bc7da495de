// FirstOrDefault gives a refined struct's zero value.
using Refine;

namespace Cases.Traps.DefaultStructFirstOrDefault;

public readonly record struct Size([Positive] int N);
[Verify] public static class C { public static int Go(List<Size> l) => 10 / l.FirstOrDefault().N; } //~ REF002|REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go([]); }
}
#endif
