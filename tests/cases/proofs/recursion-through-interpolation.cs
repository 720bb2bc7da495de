using Refine;
namespace Cases.Proofs.RecursionThroughInterpolation;
[Terminates]
public sealed class C
{
    public override string ToString() => $"{this}"; //~ REF011
}
