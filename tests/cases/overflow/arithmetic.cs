// options: REF005
// Each operator overflows at the edge of its type, and not one step before it.
using Refine;

namespace Cases.Overflow.Arithmetic;

[Verify]
public static class Edges
{
    public static int Next(int n) => n + 1; //~ REF005

    public static int NextBelowTheTop([Refine("v < int.MaxValue")] int n) => n + 1;

    public static int Gap(int from, int to) => to - from; //~ REF005

    public static int GapOfSizes([NonNegative] int from, [NonNegative] int to) => to - from;

    public static uint Before(uint n) => n - 1; //~ REF005

    public static int Square([InRange(0, 46_341)] int side) => side * side; //~ REF005

    public static int SmallerSquare([InRange(0, 46_340)] int side) => side * side;

    public static long WidenedTooLate(int seconds) => seconds * 1000; //~ REF005

    public static long WidenedFirst(int seconds) => seconds * 1000L;

    public static long Ticks(long seconds) => seconds * 10_000_000; //~ REF005

    public static int Opposite(int n) => -n; //~ REF005

    public static int OppositeOfSize([NonNegative] int n) => -n;

    public static int Quotient(int a, [NonZero] int b) => a / b; //~ REF005

    public static int QuotientByPositive(int a, [Positive] int b) => a / b;

    public static int SumOfBytes(byte a, byte b) => a + b;

    public static int Midpoint([NonNegative] int low, [Refine("v >= low")] int high) => (low + high) / 2; //~ REF005

    public static int SafeMidpoint([NonNegative] int low, [Refine("v >= low")] int high) => low + (high - low) / 2;
}

[Verify]
public static class Updates
{
    public static int Total(int[] items)
    {
        int total = 0;
        for (int i = 0; i < items.Length; i++)
            total += items[i]; //~ REF005
        return total;
    }

    public static void UpToAndIncluding(int last, Action<int> visit)
    {
        for (int i = 0; i <= last; i++) //~ REF005
            visit(i);
    }

    public static byte Brighter(byte level)
    {
        level++; //~ REF005
        return level;
    }

    public static byte BrighterIfPossible(byte level)
    {
        if (level < byte.MaxValue) level++;
        return level;
    }
}
