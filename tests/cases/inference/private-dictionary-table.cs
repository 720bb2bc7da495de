using Refine;

namespace Cases.Inference.PrivateDictionaryTable;

[Verify]
public static class Numerals
{
    private static readonly Dictionary<char, int> Roman = new() { { 'I', 1 }, { 'V', 5 }, { 'X', 10 } };
    public static int Ten() => Roman['X'];
    public static int Share(char c) => Roman.TryGetValue(c, out int n) ? 100 / n : 0;
}
