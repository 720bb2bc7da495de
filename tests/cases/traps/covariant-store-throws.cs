// A store into a covariant array throws while the invariant is broken.
using Refine;

namespace Cases.Traps.CovariantStoreThrows;

[Invariant("_size > 0")] public sealed class C { private int _size = 1; public void Go([NonEmpty] object[] l) { _size = 0; l[0] = 1; _size = 1; } public int Share() => 10 / _size; } //~ REF008

#if WITNESS
public static class Witness
{
    public static void Run() { var c = new C(); try { c.Go(new string[1]); } catch (ArrayTypeMismatchException) { } c.Share(); }
}
#endif
