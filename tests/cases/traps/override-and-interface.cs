// An override also implements an interface that has a precondition, which callers of the base do not prove.
using Refine;

namespace Cases.Traps.OverrideAndInterface;

public interface IA { int Share([Positive] int n); }
public class B { public virtual int Share(int n) => 0; }
[Verify] public sealed class D : B, IA { public override int Share(int n) => 10 / n; } //~ REF004|REF009

#if WITNESS
public static class Witness
{
    public static void Run() { ((B)new D()).Share(0); }
}
#endif
