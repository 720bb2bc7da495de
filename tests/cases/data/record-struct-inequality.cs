using Refine;

namespace Cases.Data.RecordStructInequality;

public readonly record struct Money(long Cents);

[Verify]
public static class C
{
    public static long Per(Money total) => total != new Money(0) ? 100 / total.Cents : 0;

    public static long PerDefault(Money total) => total == default ? 0 : 100 / total.Cents;
}
