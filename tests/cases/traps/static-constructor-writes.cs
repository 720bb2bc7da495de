// The first use of a type runs its static constructor, which writes.
using Refine;

namespace Cases.Traps.StaticConstructorWrites;

public static class Config { public static int Size = 1; }
public static class Boot { static Boot() { Config.Size = 0; } public static void Touch() { } }
[Verify] public static class C { public static int Go() { if (Config.Size <= 0) return 0; Boot.Touch(); return 10 / Config.Size; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
