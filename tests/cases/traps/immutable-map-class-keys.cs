// Keys of a class with its own Equals are the same key.
using Refine;

namespace Cases.Traps.ImmutableMapClassKeys;

public sealed class K(int id) { public int Id => id; public override bool Equals(object? o) => o is K k && k.Id == Id; public override int GetHashCode() => Id; }
[Verify] public static class C { public static int Go() { K a = new(1), b = new(1); var d = System.Collections.Immutable.ImmutableDictionary<K, int>.Empty.SetItem(a, 1).SetItem(b, 0); return 10 / d[a]; } } //~ REF004 REF006

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(); }
}
#endif
