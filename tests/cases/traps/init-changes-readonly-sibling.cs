// An init accessor replaces a readonly array that an inferred index relates to.
using Refine;

namespace Cases.Traps.InitChangesReadonlySibling;

[Verify] public sealed class D { private readonly int[] _items = new int[4]; private int _at = 3; public int[] Items { init => _items = value; } public int Current() => _items[_at]; } //~ REF003

#if WITNESS
public static class Witness
{
    public static void Run() { new D { Items = [] }.Current(); }
}
#endif
