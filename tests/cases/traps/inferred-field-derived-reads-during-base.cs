// A base constructor passes this to a static helper that calls a public method.
using Refine;

namespace Cases.Traps.InferredFieldDerivedReadsDuringBase;

public abstract class B { protected B() { Reg.Add(this); } }
public static class Reg { public static void Add(B b) => (b as C)?.Go(); }
[Verify] public sealed class C : B { [Positive] private readonly int _n; public C() { _n = 1; } public int Go() => 10 / _n; } //~ REF004|REF002

#if WITNESS
public static class Witness
{
    public static void Run() { new C(); }
}
#endif
