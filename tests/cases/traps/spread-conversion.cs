// A spread converts each element with an operator that has a precondition.
using Refine;

namespace Cases.Traps.SpreadConversion;

public readonly struct Share { public static implicit operator Share([Positive] int n) { _ = 10 / n; return default; } }
public static class C { public static Share[] Bad(int[] n) => [.. n]; } //~ REF001

#if WITNESS
public static class Witness
{
    public static void Run() { C.Bad([0]); }
}
#endif
