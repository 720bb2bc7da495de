// A fraction, a budget and options, each with its own contract.
using Refine;

namespace Cases.Objects.ValueTypes;

[Invariant("Denominator > 0")]
public sealed class Fraction
{
    public long Numerator { get; }
    public long Denominator { get; }

    public Fraction(int numerator, [NonZero] int denominator)
    {
        long g = Gcd(Math.Abs((long)numerator), Math.Abs((long)denominator));
        Numerator = Math.Sign(denominator) * (long)numerator / g;
        Denominator = Math.Abs((long)denominator);
    }

    private static long Gcd(long a, long b) => b == 0 ? a : Gcd(b, a % b);

    public long Whole => Numerator / Denominator;
    public long Inverse => Denominator / Numerator; //~ REF004
}

[Invariant("_spent >= 0 && _spent <= _limit")]
public sealed class Budget
{
    private readonly decimal _limit;
    private decimal _spent;

    public Budget([NonNegative] decimal limit) => _limit = limit;

    [NonNegative] public decimal Left => _limit - _spent;

    public bool TrySpend([Positive] decimal amount)
    {
        if (_spent + amount > _limit) return false;
        _spent += amount;
        return true;
    }

    public void Refund([Positive] decimal amount) => _spent = Math.Max(0, _spent - amount);
}

public sealed class RetryOptions
{
    [InRange(1, 10)] public int Attempts { get; set; } = 3;
    [NonEmpty] public required string Name { get; init; }

    public RetryOptions Copy() => new() { Attempts = Attempts, Name = Name + " copy" };
    public static RetryOptions Read(string text) => new() { Name = "read", Attempts = int.TryParse(text, out int n) && n is > 0 and <= 10 ? n : 3 };
}
