// Generic code of the same assembly makes a refined struct's zero value.
using Refine;

namespace Cases.Traps.DefaultStructGenericSameAssembly;

public readonly record struct Size([Positive] int N);
public static class G { public static T Zero<T>() where T : struct => default; }
[Verify] public static class C { public static int Go() => 10 / G.Zero<Size>().N; } //~ REF002|REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
