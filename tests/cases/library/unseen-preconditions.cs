// Everyday library calls that throw on a bad argument, next to guarded ones.
using System.Numerics;
using System.Text;
using Refine;

namespace Cases.Library.UnseenPreconditions;

[Verify]
public static class Calls
{
    public static DateTime Anniversary(DateTime day) => new(2023, day.Month, day.Day); //~ REF006
    public static DateTime MonthStart(DateTime day) => new(day.Year, day.Month, 1);
    public static DateTime MonthEnd(DateTime day) => new(day.Year, day.Month, DateTime.DaysInMonth(day.Year, day.Month));
    public static DateOnly NextMonth(DateOnly day) => new(day.Year, day.Month + 1, 1); //~ REF006
    public static TimeOnly NextHour(TimeOnly time) => new(time.Hour + 1, 0); //~ REF006
    public static TimeOnly NextHourRound(TimeOnly time) => new((time.Hour + 1) % 24, 0);
    public static DateTime Quarter(DateTime day) => new(day.Year, (day.Month - 1) / 3 * 3 + 1, 1);
    public static double Round(double x, int digits) => Math.Round(x, digits); //~ REF006
    public static decimal RoundMoney(decimal x, int digits) => decimal.Round(x, digits); //~ REF006
    public static int Clamp(int i, int[] items) => int.Clamp(i, 0, items.Length - 1); //~ REF006
    public static int Sign(double x) => Math.Sign(x); //~ REF006
    public static string Radix(int n, int radix) => Convert.ToString(n, radix); //~ REF006
    public static string Indent(int depth) => string.Concat(Enumerable.Repeat("  ", depth)); //~ REF006
    public static StringBuilder Dashes(int n) => new StringBuilder().Append('-', n); //~ REF006
    public static List<int> Sized(int n) => new(n); //~ REF006
    public static Dictionary<int, int> SizedMap(int n) => new(n); //~ REF006
    public static void Nap(int ms) => Thread.Sleep(ms); //~ REF006
    public static void Register(Dictionary<string, int> map, string key) { if (map.ContainsKey(key)) return; map.Add(key, 1); }
    public static bool Upper(string s) => char.IsUpper(s, 0); //~ REF006
    public static string Point(int n) => char.ConvertFromUtf32(n); //~ REF006
    public static int Next(string s, int at) => s.IndexOf(',', at + 1); //~ REF006
    public static int Back(string s) => s.LastIndexOf(' ', 40); //~ REF006
    public static int BackGuarded(string s) => s.Length > 40 ? s.LastIndexOf(' ', 40) : -1;
    public static void Copy(List<int> from, int[] to) => from.CopyTo(to); //~ REF006
    public static List<int> Slice(List<int> items) => items[1..]; //~ REF003|REF006
    public static void InsertAll(List<int> items, int[] more) => items.InsertRange(1, more); //~ REF006
    public static long Roll(long max) => Random.Shared.NextInt64(max); //~ REF006
    public static MemoryStream Part(byte[] data, int n) => new(data, 0, n); //~ REF006
}
