namespace Refine.Benchmarks;

/// <summary>Ordinary code of any size. Each method has a constant of its own, so that no cached answer serves two of them.</summary>
internal static class Generated
{
    public const int LinesPerMethod = 10;

    /// <param name="edit">Changes a constant in the first method.</param>
    public static string Types(int count, int methods, bool isAnnotated = true, int edit = 0) => (isAnnotated ? "using Refine;\n" : "") + string.Concat(Enumerable.Range(0, count).Select(type =>
        $"{(isAnnotated ? "[Verify] " : "")}public static class Type{type}\n{{\n{string.Concat(Enumerable.Range(type * methods, methods).Select(i => Method(i, i + 2 + (i == 0 ? edit * 1000 : 0))))}}}\n"));

    private static string Method(int index, int constant) => (index % 3) switch
    {
        0 => $$"""
                public static int Window{{index}}(int[] items)
                {
                    int total = 0;
                    for (int i = {{constant}}; i < items.Length; i++)
                    {
                        total += items[i] - items[i - {{constant}}];
                    }
                    return total;
                }


            """,
        1 => $$"""
                public static string Field{{index}}(string line)
                {
                    int colon = line.IndexOf(':');
                    if (colon < {{constant}})
                    {
                        return line;
                    }
                    return line.Substring(colon - {{constant}}, {{constant}});
                }


            """,
        _ => $$"""
                public static int Share{{index}}(List<int> amounts, int people)
                {
                    if (people <= {{constant}} || amounts.Count == 0)
                    {
                        throw new ArgumentException("There is too little to share.");
                    }
                    int last = amounts[amounts.Count - 1];
                    return last / (people - {{constant}});
                }


            """,
    };
}
