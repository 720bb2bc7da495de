namespace Refine.Core.Logic;

/// <summary>The integers from <see cref="Min"/> to <see cref="Max"/>, both included.</summary>
public sealed record Interval(BigInteger Min, BigInteger Max)
{
    public static Interval Int32 { get; } = Signed(32);

    /// <summary>What the length of an array, a string or a collection can be.</summary>
    public static Interval Lengths { get; } = new(0, 0x7FFFFFC7);

    public BigInteger Size => Max - Min + 1;

    public static Interval Signed(int bits) => new(-(BigInteger.One << (bits - 1)), (BigInteger.One << (bits - 1)) - 1);

    public static Interval Unsigned(int bits) => new(0, (BigInteger.One << bits) - 1);

    public bool Contains(BigInteger number) => Min <= number && number <= Max;

    public bool Contains(Interval other) => Min <= other.Min && other.Max <= Max;

    public BigInteger Wrap(BigInteger number) => Contains(number) ? number
        : Size is { Sign: > 0 } size ? Min + ((((number - Min) % size) + size) % size) : throw new InvalidOperationException("Nothing wraps into an empty interval.");
}
