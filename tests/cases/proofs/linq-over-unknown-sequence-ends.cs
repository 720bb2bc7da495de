using Refine;

namespace Cases.Proofs.LinqOverUnknownSequenceEnds;

[Terminates]
public static class C
{
    public static int CountUnknown(IEnumerable<int> items) => items.Count(); //~ REF011
}
