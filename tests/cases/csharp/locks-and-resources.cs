// using, lock, await in loops and stackalloc keep facts about locals.
using System.Buffers;
using Refine;

namespace Cases.CSharp.LocksAndResources;

[Verify]
public sealed class Outbox
{
    private readonly Queue<string> _pending = new();
    private readonly Lock _gate = new();
    private static readonly int[] Delays = [100, 500, 2000];

    public void Post(string message) { lock (_gate) _pending.Enqueue(message); }

    public string? Take()
    {
        lock (_gate)
            return _pending.Count > 0 ? _pending.Dequeue() : null;
    }

    public List<string> TakeUpTo(int most)
    {
        var batch = new List<string>();
        int n = Math.Min(most, _pending.Count);
        for (int i = 0; i < n; i++) batch.Add(_pending.Dequeue());
        return batch;
    }

    public void Flush()
    {
        while (_pending.Count > 0)
        {
            Console.WriteLine("sending");
            Console.WriteLine(_pending.Dequeue());
        }
    }

    public static async Task<T> Retry<T>(Func<Task<T>> action, CancellationToken token)
    {
        for (int attempt = 0; ; attempt++)
        {
            try { return await action(); }
            catch (IOException) when (attempt < Delays.Length) { await Task.Delay(Delays[attempt], token); }
        }
    }

    public static async Task<T> RetryOnceMore<T>(Func<Task<T>> action)
    {
        for (int attempt = 0; ; attempt++)
        {
            try { return await action(); }
            catch (IOException) when (attempt <= Delays.Length) { await Task.Delay(Delays[attempt]); } //~ REF003
        }
    }

    public static async Task Copy(Stream from, Stream to)
    {
        byte[] buffer = ArrayPool<byte>.Shared.Rent(4096);
        try
        {
            int read;
            while ((read = await from.ReadAsync(buffer.AsMemory(0, 4096)).ConfigureAwait(false)) > 0)
                await to.WriteAsync(buffer.AsMemory(0, read));
        }
        finally { ArrayPool<byte>.Shared.Return(buffer); }
    }

    public static string Reverse(string text)
    {
        Span<char> chars = text.Length <= 256 ? stackalloc char[text.Length] : new char[text.Length];
        for (int i = 0; i < text.Length; i++) chars[^(i + 1)] = text[i];
        return chars.ToString();
    }

    public static async Task<int> Headed(string path)
    {
        using var reader = new StreamReader(path);
        int comments = 0;
        while (await reader.ReadLineAsync() is { } line)
            if (line[0] == '#') comments++; //~ REF003
        return comments;
    }
}
