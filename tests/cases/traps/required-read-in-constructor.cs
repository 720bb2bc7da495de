// A required member is read by a method that the constructor calls.
using Refine;

namespace Cases.Traps.RequiredReadInConstructor;

[Verify] public sealed class D { [Positive] public required int Size { get; init; } public int Total; public D() { Total = Share(); } public int Share() => 100 / Size; } //~ REF004|REF002

#if WITNESS
public static class Witness
{
    public static void Run() { _ = new D { Size = 1 }; }
}
#endif
