using Refine;

namespace Cases.Functions.TaskCombinators;

[Verify]
public static class C
{
    [return: Positive]
    public static async Task<int> Size() { await Task.Yield(); return 20; }

    [return: Positive]
    public static Task<int> Run(string text) => Task.Run(() => text.Length + 1);

    public static async Task<int[]> All() => (await Task.WhenAll(Size(), Size())).Select(s => 100 / s).ToArray();

    public static async Task<int> Any() => 100 / await await Task.WhenAny(Size(), Size());

    public static int Deferred(string text) => 100 / new Lazy<int>(() => text.Length + 1).Value;
}
