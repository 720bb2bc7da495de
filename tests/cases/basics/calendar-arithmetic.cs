// Clock and calendar arithmetic with ranges on parameters and results.
using Refine;

namespace Cases.Basics.CalendarArithmetic;

[Refine("1 <= v && v <= 12")] public sealed class MonthAttribute : Attribute;

public static class Clock
{
    private static readonly int[] Days = { 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31 };
    private static readonly string[] Names = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

    [return: Month] public static int Next([Month] int month) => month % 12 + 1;
    [return: Month] public static int Previous([Month] int month) => (month - 1) % 12; //~ REF002
    [return: InRange(1, 4)] public static int Quarter([Month] int month) => (month + 2) / 3;
    [return: InRange(28, 31)] public static int Length([Month] int month, bool leap) => month == 2 && leap ? 29 : Days[month - 1];
    [return: InRange(1, 12)] public static int Dial([InRange(0, 23)] int hour) => hour % 12 == 0 ? 12 : hour % 12;
    [return: InRange(0, 23)] public static int Shift([InRange(0, 23)] int hour, int by) => ((hour + by) % 24 + 24) % 24;
    [return: InRange(0, 23)] public static int ShiftOnce([InRange(0, 23)] int hour, [InRange(-12, 14)] int by) => (hour + by) % 24; //~ REF002

    [Verify] public static string Name(DateTime day) => Names[((int)day.DayOfWeek + 6) % 7];
    [Verify] public static string NameFromMonday(DateTime day) => Names[(int)day.DayOfWeek - 1]; //~ REF003

    [return: Refine("v.Minutes >= 0 && v.Minutes < 60 && v.Hours * 60 + v.Minutes == total")]
    public static (int Hours, int Minutes) Split([NonNegative] int total) => (total / 60, total % 60);

    [return: Refine("v >= 0 && v * size >= items")]
    public static int Pages([InRange(0, 1000000)] int items, [InRange(1, 1000)] int size) => (items + size - 1) / size;

    [return: Refine("v % step == 0 && v <= value && value - v < step")]
    public static int RoundDown([NonNegative] int value, [Positive] int step) => value - value % step;

    [return: InRange(0, 100)]
    public static int Progress([NonNegative] int done, [Refine("v >= done")] int total) => total == 0 ? 100 : (int)((long)done * 100 / total);

    [return: InRange(0.0, 1.0)]
    public static double Fraction([NonNegative] int done, [Refine("v >= done && v > 0")] int total) => (double)done / total;
}
