// An iterator that is abandoned runs its finally block.
using Refine;

namespace Cases.Traps.InvariantIteratorDisposed;

[Invariant("_size > 0")]
public sealed class D { private int _size = 1; public IEnumerable<int> Items() { bool done = false; try { yield return 1; done = true; } finally { if (!done) _size = 0; } } public int Share() => 10 / _size; } //~ REF008

#if WITNESS
public static class Witness
{
    public static void Run() { var d = new D(); d.Items().First(); d.Share(); }
}
#endif
