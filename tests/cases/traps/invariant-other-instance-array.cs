// A method writes an element of another instance's owned array.
using Refine;

namespace Cases.Traps.InvariantOtherInstanceArray;

[Verify]
public sealed class D { [Refine("v.Length == 1 && v.All(x => x > 0)")] private readonly int[] _items = [1]; public static void Reset(D d) { d._items[0] = 0; } public int First() => 10 / _items[0]; } //~ REF008|REF002

#if WITNESS
public static class Witness
{
    public static void Run() { var d = new D(); D.Reset(d); d.First(); }
}
#endif
