// await calls a GetAwaiter that has a precondition.
using Refine;

namespace Cases.Traps.AwaitGetResultRequires;

public sealed class D { public int N; [Requires("N > 0")] public System.Runtime.CompilerServices.TaskAwaiter<int> GetAwaiter() => Task.FromResult(10 / N).GetAwaiter(); }
public static class C { public static async Task<int> Go(D d) => await d; } //~ REF001

#if WITNESS
public static class Witness
{
    public static void Run() { C.Go(new D()).Wait(); }
}
#endif
