// One method implements two interfaces, only one of which has a precondition.
using Refine;

namespace Cases.Traps.TwoInterfacesOneMethod;

public interface IA { int Share([Positive] int n); }
public interface IB { int Share(int n); }
[Verify] public sealed class D : IA, IB { public int Share(int n) => 10 / n; } //~ REF004|REF009

#if WITNESS
public static class Witness
{
    public static void Run() { ((IB)new D()).Share(0); }
}
#endif
