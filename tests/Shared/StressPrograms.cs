namespace Refine.Tests;

/// <summary>A shape of code that strains a checker.</summary>
/// <param name="Title">A format for the size.</param>
internal sealed record StressProgram(string Name, string Title, int FullSize, Func<int, string> Members)
{
    /// <summary>The one diagnostic that each program must get, which shows that it was checked to its end.</summary>
    public const string PlantedFault = "REF004";

    public string Source(int size) => $"using Refine;\n[Verify] public static class Stress\n{{\n{Members(size)}\n}}\n";
}

/// <summary>In each, every index is safe because of the large part, and the last division is not.</summary>
internal static class StressPrograms
{
    public static IReadOnlyList<StressProgram> All { get; } =
    [
        new("branches", "{0:N0} branches in a row", 500, size => Method(size + 1, $"int n = 0;\n{Lines(size, i => $"if (flags[{i}]) n++;")}", "n", $"[Refine(\"v.Length == {size}\")] bool[] flags")),
        new("switch", "A switch of {0:N0} cases", 3000, size => Method(size, $"int n = 0;\nswitch (x)\n{{\n{Lines(size, i => $"case {3 * i}: n = {i * 7 % size}; break;")}\n}}", "n")),
        new("table", "A table of {0:N0} elements", 20_000, size => $"private static readonly int[] Table = [\n{Lines(size, i => $"{i * 37 % 101},")}\n];\n" + Method(101, "", "Table[x]", $"[InRange(0, {size - 1})] int x")),
        new("sum", "A sum of {0:N0} terms", 3000, size => Method((255 * size) + 1, $"int n = 0\n{Lines(size, i => $"+ bytes[{i}]")};", "n", $"[Refine(\"v.Length == {size}\")] byte[] bytes")),
        new("loops", "{0:N0} nested loops", 25, size => Method(1, $"{Lines(size, i => $"for (int i{i} = {(i == 0 ? "0" : $"i{i - 1}")}; i{i} < items.Length; i{i}++)")}\nitems[i{size - 1}] = items[i0];", "0")),
        new("variables", "{0:N0} variables in a loop", 300, size => Method(1, $"{Lines(size, i => $"int v{i} = 0;")}\nfor (int i = 0; i < items.Length; i++)\n{{\n{Lines(size, i => i == 0 ? "v0 = i;" : $"v{i} += v{i - 1} + items[i];")}\n}}", "v0")),
        new("finally", "{0:N0} nested `finally` blocks", 40, size => Method(size + 1, $"int n = 0;\n{Lines(size, _ => "try { Console.WriteLine(x); } finally { n++;")}\n{new string('}', size)}", "n")),
    ];

    public static string DeepPredicate(int depth) => $"using Refine; public static class Deep {{ public static int Same([Refine(\"{new string('(', depth)}v > 0{new string(')', depth)}\")] int x) => x; }}";

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));

    private static string Method(int length, string body, string index, string parameter = "int x") =>
        $"public static int Run([Refine(\"v.Length >= {length}\")] int[] items, {parameter}, int divisor)\n{{\n{body}\nreturn items[{index}] / divisor;\n}}";
}
