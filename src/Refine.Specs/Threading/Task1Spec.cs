using System;
using System.Threading.Tasks;

namespace Refine.Specs;

[SpecFor(typeof(Task<>))]
public static class Task1Spec<[Parametric] TResult>
{
    // Waiting lets the task's own code run.
    [Writes("*")]
    [return: Refine("v == self.Result")]
    public static TResult get_Result(Task<TResult> self) => throw null!;
}
