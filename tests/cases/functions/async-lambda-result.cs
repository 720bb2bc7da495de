using Refine;

namespace Cases.Functions.AsyncLambdaResult;

[Verify]
public static class C
{
    public static async Task<int> Load([Requires("page => page >= 1"), Ensures("page => v > 0")] Func<int, Task<int>> fetch) => 100 / await fetch(1);

    public static Task<int> Good() => Load(async page => { await Task.Yield(); return page; });
}
