// Refinements pass through tasks, lazy values and asynchronous delegates.
using Refine;

namespace Cases.Functions.AsyncFlows;

[Verify]
public static class Flows
{
    [return: Positive]
    public static async Task<int> PageSize(string user) { await Task.Yield(); return user.Length > 3 ? 50 : 20; }

    public static async Task<int> Pages(int items, string user) => items / await PageSize(user);

    public static async Task<int> PagesConfigured(int items, string user) => items / await PageSize(user).ConfigureAwait(false);

    public static async Task<int> FastestOrNone(int items) => items / await await Task.WhenAny(PageSize("a"), Task.FromResult(0)); //~ REF004

    [return: Positive]
    public static Task<int> InBackgroundBare(string text) => Task.Run(() => text.Length); //~ REF002

    [return: Positive]
    public static ValueTask<int> Quick(string? user) => user is null ? new ValueTask<int>(10) : new ValueTask<int>(PageSize(user));

    public static async Task<T> Timed<T>(Func<Task<T>> action)
    {
        try { return await action(); }
        finally { Console.WriteLine("done"); }
    }

    public static async Task<int> TimedPages(int items) => items / await Timed(() => PageSize("a"));

    public static async Task<int> Load(int items, [Requires("page => page >= 1"), Ensures("page => v > 0")] Func<int, Task<int>> fetch) => items / await fetch(1);

    public static Task<int> LoadBad() => Load(10, async page => { await Task.Yield(); return page - 1; }); //~ REF002

    public static int DeferredBare(int items, string text)
    {
        var size = new Lazy<int>(() => text.Length);
        return items / size.Value; //~ REF004
    }

    [return: Refine("v.All(n => n > 0)")]
    public static async IAsyncEnumerable<int> Sizes(string[] users)
    {
        foreach (var user in users) yield return await PageSize(user);
    }

    public static async Task Print(string[] users)
    {
        await foreach (int size in Sizes(users)) Console.WriteLine(100 / size);
    }
}
