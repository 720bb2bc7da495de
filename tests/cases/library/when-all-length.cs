using Refine;

namespace Cases.Library.WhenAllLength;

[Verify]
public static class Fetch
{
    public static async Task<string> Both(Task<string> a, Task<string> b)
    {
        string[] results = await Task.WhenAll(a, b);
        return results[0] + results[1];
    }
}
