// A base method with a precondition implements an interface with none, for a derived class.
using Refine;

namespace Cases.Traps.InheritedPreconditionBehindInterface;

public interface IB { int Share(int n); }
public class B { public int Share([Positive] int n) => 10 / n; }
public sealed class D : B, IB; //~ REF009

#if WITNESS
public static class Witness
{
    public static void Run() { ((IB)new D()).Share(0); }
}
#endif
