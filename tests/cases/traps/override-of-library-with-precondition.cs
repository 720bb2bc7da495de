// An override of a library method demands more.
using Refine;

namespace Cases.Traps.OverrideOfLibraryWithPrecondition;

public sealed class D : IComparer<int> { public int Compare([Positive] int a, int b) => b / a; } //~ REF009

#if WITNESS
public static class Witness
{
    public static void Run() { ((IComparer<int>)new D()).Compare(0, 0); }
}
#endif
