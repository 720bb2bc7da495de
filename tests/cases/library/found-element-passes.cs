// What a search finds has passed its test, unless it is the default value.
using Refine;

namespace Cases.Library.FoundElementPasses;

[Verify]
public static class Queries
{
    public static string? Video(string[] parts) => parts.FirstOrDefault(part => part.StartsWith("v=", StringComparison.Ordinal))?.Substring(2);

    public static string? VideoCutTooFar(string[] parts) => parts.FirstOrDefault(part => part.StartsWith("v=", StringComparison.Ordinal))?.Substring(3); //~ REF006

    public static char Initial(List<string> names) => names.Find(name => name.Length > 0) is { } name ? name[0] : ' ';

    public static char LastInitial(string[] names) => Array.FindLast(names, name => name.Length > 0)?[0] ?? ' ';

    [return: NonNegative]
    public static int LastPositive(int[] numbers) => numbers.LastOrDefault(number => number > 0);

    public static int Share(int[] numbers) => 100 / numbers.SingleOrDefault(number => number > 0); //~ REF004
}
