using System.Runtime.InteropServices;
using Refine;

namespace Cases.Library.MoreLibraryLengths;

[Verify]
public static class Lengths
{
    public static string Day(DateTime day) => day.DayOfWeek.ToString()[..3];
    public static string Year(DateTime day) => day.Year.ToString("D4")[2..];
    public static string Program() => Environment.GetCommandLineArgs()[0];
    public static void Zero([NonEmpty] List<int> items) => CollectionsMarshal.AsSpan(items)[0] = 0;
}
