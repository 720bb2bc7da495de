// A private readonly field is set by an init accessor.
using Refine;

namespace Cases.Traps.InferredInitProperty;

[Invariant("_k >= 0")] public sealed class C { private readonly int _n = 1; private readonly int _k = 0; public int N { init => _n = value; } public int Go() => 10 / _n; } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { new C { N = 0 }.Go(); }
}
#endif
