// Static constructors and tables, nested patterns and conditional chains.
using Refine;

namespace Cases.CSharp.ControlAndInit;

public sealed record Config(int Workers, string? Name, int[] Ports, Config? Parent);

[Verify]
public static class Tables
{
    private static readonly int[] Squares;
    private static ReadOnlySpan<byte> Widths => [1, 2, 4, 8];
    private static readonly int Shards = Math.Max(1, Environment.ProcessorCount / 2);
    public static string[] Levels { get; } = ["low", "mid", "high"];

    static Tables()
    {
        Squares = new int[16];
        for (int i = 0; i < Squares.Length; i++) Squares[i] = i * i;
    }

    public static int Square(byte b) => Squares[b & 15];
    public static int Count(int bytes, int kind) => bytes / Widths[kind & 3];
    public static int Shard([NonNegative] int id) => id % Shards;
    public static string Level(bool urgent) => Levels[urgent ? 2 : 0];
    public static string LevelOf(byte b) => Levels[b / 85]; //~ REF003
    public static byte Signature(int i) => "GIF8"u8[i & 3];

    public static int Share(Config c) => c is { Parent.Workers: > 0 and var n } ? 100 / n : 0;
    public static int Port(Config? c) => c?.Parent?.Ports is { Length: > 0 } ports ? ports[0] : 80;
    public static int Chained(Config? c) => c?.Parent?.Workers > 0 ? 100 / c.Parent.Workers : 0;
    public static char Initial(Config c) => (c.Name ?? "?")[0]; //~ REF003
    public static char InitialOr(Config c) => (string.IsNullOrEmpty(c.Name) ? "?" : c.Name)[0];
    public static int Changed(Config c) => 100 / (c with { Workers = 4 }).Workers;

    public static int Flagged(int[] items, int i)
    {
        bool low = i < 0, high = i >= items.Length;
        string? error = low ? "low" : high ? "high" : null;
        return error is null ? items[i] : -1;
    }

    public static int Collected(int parts)
    {
        var errors = new List<string>();
        if (parts <= 0) errors.Add("parts");
        if (errors.Count > 0) throw new ArgumentException(string.Join(", ", errors));
        return 100 / parts;
    }

    public static int Prompt(string[] options)
    {
        int choice;
        while (!int.TryParse(Console.ReadLine(), out choice) || choice < 1 || choice > options.Length) Console.WriteLine("Again?");
        return options[choice - 1].Length;
    }

    public static int Boxed(int n) { object o = n; return o is 0 ? 0 : 100 / (int)o; }

    public static int Compared(int n) => n.CompareTo(0) > 0 ? 100 / n : n.Equals(0) ? 0 : 100 / n;

    public static async IAsyncEnumerable<int> Pages([Positive] int size, IAsyncEnumerable<int[]> source)
    {
        await foreach (int[] page in source)
            if (page.Length >= size) yield return page[size - 1];
    }
}
