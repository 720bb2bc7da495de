// A closure goes through a public generic method of the same type.
using Refine;

namespace Cases.Traps.ClosureThroughGenericIdentity;

[Verify] public static class C { public static object? Kept; public static void Keep<T>(T x) { Kept = x; } public static void Go() => Keep<object>((Func<int, int>)(x => 10 / x)); } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); ((Func<int, int>)C.Kept!)(0); }
}
#endif
