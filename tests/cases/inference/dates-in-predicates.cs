using Refine;

namespace Cases.Inference.DatesInPredicates;

[Invariant("Start <= End")]
public sealed class Stay
{
    public DateOnly Start { get; }
    public DateOnly End { get; private set; }

    public Stay(DateOnly start, DateOnly end)
    {
        if (end < start) throw new ArgumentException("Ends before it starts.");
        (Start, End) = (start, end);
    }

    [NonNegative] public int Nights => End.DayNumber - Start.DayNumber;

    public void Move(DateOnly end) => End = end; //~ REF008
}

public static class Times
{
    [return: Refine("v >= TimeSpan.Zero")]
    public static TimeSpan Between(DateTime from, [Refine("v >= from")] DateTime to) => to - from;
}
