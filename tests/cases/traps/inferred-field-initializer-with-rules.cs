// An inferred field is set by an object initializer of a type with an invariant.
using Refine;

namespace Cases.Traps.InferredFieldInitializerWithRules;

[Invariant("_k >= 0")] public sealed class C { private int _n = 1; private int _k; public static C Make() => new() { _n = 0, _k = 1 }; public int Go() => 10 / _n; } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { C.Make().Go(); }
}
#endif
