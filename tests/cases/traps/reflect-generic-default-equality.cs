// A reflected function gives different answers for different type arguments.
using Refine;

namespace Cases.Traps.ReflectGenericDefaultEquality;

public static class C { [Reflect] public static int F<T>() => default(T) is null ? 0 : 1; [Verify] public static int Go() => F<int>() > 0 ? 10 / F<string>() : 0; } //~ REF014

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
