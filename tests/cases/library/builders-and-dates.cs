// StringBuilder trimming, date parts as indexes, formatted widths and sorted lookups.
using System.Globalization;
using System.Text;
using Refine;

namespace Cases.Library.BuildersAndDates;

[Verify]
public static class Everyday
{
    public static string Plain(List<string> names)
    {
        if (names.Count == 0) return "";
        string text = "";
        foreach (string name in names) text += name + ",";
        return text.Substring(0, text.Length - 1);
    }

    public static string Prose(List<string> names) => names.Count switch
    {
        0 => "",
        1 => names[0],
        _ => string.Join(", ", names.Take(names.Count - 1)) + " and " + names[^1],
    };

    public static string Month(DateTime day) => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(day.Month);
    public static void Hourly(DateTimeOffset at, [Refine("v.GetLength(0) == 7 && v.GetLength(1) == 24")] int[,] load) => load[(int)at.DayOfWeek, at.Hour]++;
    public static long Rate(long items, TimeSpan took) => items / (long)took.TotalSeconds; //~ REF004
    public static long PerMillisecond(long items, System.Diagnostics.Stopwatch watch) => items / Math.Max(1, watch.ElapsedMilliseconds);
    public static int PerCore(int items) => items / Environment.ProcessorCount;
    public static int PerDay(int total, DateTime day) => total / DateTime.DaysInMonth(day.Year, day.Month) + total / day.DayOfYear;
    public static int PerNight(int total, DateTime from, DateTime to) => to > from ? total / (to - from).Days : 0; //~ REF004
    public static Task Until(DateTime when) { var wait = when - DateTime.UtcNow; return wait > TimeSpan.Zero && wait < TimeSpan.FromDays(1) ? Task.Delay(wait) : Task.CompletedTask; }
    public static string Newest(string folder) => Directory.GetFiles(folder).OrderByDescending(File.GetLastWriteTime).First(); //~ REF006
    public static string Relative(string path, string root) => path.StartsWith(root, StringComparison.Ordinal) ? path[root.Length..] : path;
    public static string WithoutSuffix(string name) => name.EndsWith("Async", StringComparison.Ordinal) ? name[..^5] : name;
    public static string Upper([NonEmpty] string name) { char[] chars = name.ToCharArray(); chars[0] = char.ToUpper(chars[0]); return new(chars); }
    public static string Longest(string text) => text.Split(' ').OrderByDescending(w => w.Length).First();
    public static string Second(string line) => line.Contains(": ") ? line[(line.IndexOf(": ", StringComparison.Ordinal) + 2)..] : "";
    public static string Reversed(string text) => new(text.Reverse().ToArray());
    public static int Share(List<int> marks) => marks.Count == 0 ? 0 : new int[marks.Count(m => m > 50)].Length * 100 / marks.Count;
    public static string Stars(List<int> marks) => new string('*', marks.Count(m => m > 50)) + new string('.', marks.Count - marks.Count(m => m > 50));
}
