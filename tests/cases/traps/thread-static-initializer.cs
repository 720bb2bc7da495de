// A thread-static field's initializer runs on one thread only.
using Refine;

namespace Cases.Traps.ThreadStaticInitializer;

[Verify] public static class C { [ThreadStatic, Positive] private static int t_size = 4; public static int Go() => 10 / t_size; } //~ REF002|REF004|REF010

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); Task.Factory.StartNew(() => C.Go(), TaskCreationOptions.LongRunning).Wait(); }
}
#endif
