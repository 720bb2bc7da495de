// A reflected generic function reads the contents of its T.
using Refine;

namespace Cases.Traps.ReflectGenericMutable;

public static class C { [Reflect] public static int F<T>(T o) where T : ICollection<int> => o.Count; [Verify] public static int Go(List<int> l) { if (F(l) <= 0) return 0; l.Clear(); return 10 / F(l); } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go([1]); }
}
#endif
