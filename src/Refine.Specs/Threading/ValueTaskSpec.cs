using System;
using System.Threading.Tasks;

namespace Refine.Specs;

[SpecFor(typeof(ValueTask))]
public static class ValueTaskSpec
{
    [NoThrow]
    public static ValueTask get_CompletedTask() => throw null!;

    [NoThrow]
    [return: Refine("v == result")]
    public static ValueTask<TResult> FromResult<[Parametric] TResult>([Keeps] TResult result) => throw null!;
}
