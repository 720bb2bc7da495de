using System;
using System.Threading.Tasks;

namespace Refine.Specs;

[SpecFor(typeof(ValueTask<>))]
public static class ValueTask1Spec<[Parametric] TResult>
{
    [NoThrow]
    [return: Refine("v == result")]
    public static ValueTask<TResult> New([Keeps] TResult result) => throw null!;
}
