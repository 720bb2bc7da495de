// One init accessor reads a required member that is not set yet.
using Refine;

namespace Cases.Traps.RequiredReadBySetter;

[Verify] public sealed class D { [Positive] public required int Size { get; init; } public int Total { get; init => field = value / Size; } } //~ REF004

#if WITNESS
public static class Witness
{
    public static void Run() { _ = new D { Total = 1, Size = 1 }; }
}
#endif
