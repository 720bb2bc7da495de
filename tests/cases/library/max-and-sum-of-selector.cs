using Refine;

namespace Cases.Library.MaxAndSumOfSelector;

[Verify]
public static class Report
{
    public static string Rule([NonEmpty] List<string> cells) => new('-', cells.Max(cell => cell.Length));
    public static char[] Room(List<string> cells) => new char[cells.Sum(cell => cell.Length)];
}
