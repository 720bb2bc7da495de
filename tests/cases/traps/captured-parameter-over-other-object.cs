// A captured primary-constructor parameter keeps a refinement about mutable state.
using Refine;

namespace Cases.Traps.CapturedParameterOverOtherObject;

public sealed class Options { public int Size = 1; }
[Verify]
public sealed class Pager([Refine("v.Size > 0")] Options options)
{
    public int Pages(int n) => n / options.Size; //~ REF004
}

#if WITNESS
public static class Witness
{
    public static void Run() { var o = new Options(); var p = new Pager(o); o.Size = 0; p.Pages(1); }
}
#endif
