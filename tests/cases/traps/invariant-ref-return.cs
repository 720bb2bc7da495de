// A reference to a field of an invariant is returned.
using Refine;

namespace Cases.Traps.InvariantRefReturn;

[Invariant("_size > 0")]
public sealed class D { private int _size = 1; public ref int Size => ref _size; public int Share() => 10 / _size; } //~ REF008

#if WITNESS
public static class Witness
{
    public static void Run() { var d = new D(); d.Size = 0; d.Share(); }
}
#endif
