using Refine;

namespace Cases.Functions.LinqSumMaxSelector;

public sealed record Line([Positive] int Quantity, [NonNegative] int Cents);

[Verify]
public static class C
{
    [return: NonNegative]
    public static int Total(Line[] lines) => lines.Sum(l => l.Cents);

    [return: NonNegative]
    public static int Width([NonEmpty] string[] words) => words.Max(w => w.Length);

    [return: Positive]
    public static int Smallest([NonEmpty] Line[] lines) => lines.Min(l => l.Quantity);

    [return: Positive]
    public static int LargestOrOne(Line[] lines) => lines.Select(l => l.Quantity).DefaultIfEmpty(1).Max();
}
