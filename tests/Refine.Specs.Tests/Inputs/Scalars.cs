using System.Numerics;

namespace Refine.Specs.Tests.Inputs;

/// <summary>Numbers and text: mostly small, often at an edge of their type or beside a constant of the specification.</summary>
internal sealed class Scalars(Random random, BigInteger[] constants)
{
    private static readonly double[] EdgeReals =
    [
        double.NaN, double.PositiveInfinity, double.NegativeInfinity, double.MaxValue, double.MinValue, double.Epsilon, -double.Epsilon,
        0.0, -0.0, 0.5, -0.5, 0.49999999999999994, 1, -1, 2, 2.5, 4503599627370497, 1e18, -1e18,
    ];

    // A soft hyphen and NUL are ignored by cultures; the others change length or meaning with case or normal form.
    private const string EdgeLetters = "AB/.\\\t\n\0\u00AD\u00DF\u0130\u0301\u00E9\u0663\u0085\u00A0\uD83D\uDE00\uFFFF";

    private static readonly string[] Formatted = ["0", "7", "-12", "1.5", "00ff", "YWJj", "G", "https://example.org/a?b"];

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public T Integer<T>() where T : IBinaryInteger<T>, IMinMaxValue<T> => random.Next(12) switch
    {
        0 => Pick(T.MinValue, T.MinValue + T.One, T.MaxValue - T.One, T.MaxValue),
        1 => T.CreateTruncating(random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64)),
        2 or 3 or 4 when constants.Length > 0 => T.CreateTruncating(Pick(constants) * Pick(1, 1, 1, -1) + random.Next(-1, 2)),
        < 8 => T.CreateTruncating(random.Next(-1, 4)),
        _ => T.CreateTruncating(random.Next(-2, 12)),
    };

    public double Real() => random.Next(3) == 0 ? Pick(EdgeReals) : (random.NextDouble() - 0.4) * Pick(2, 20, 1e6);

    public decimal Decimal() => random.Next(8) == 0 ? Pick(decimal.MinValue, decimal.MaxValue, 1e-28m) : random.Next(-8, 12) / Pick(1m, 4m);

    public char Letter() => random.Next(10) switch
    {
        0 => EdgeLetters[random.Next(EdgeLetters.Length)],
        1 => (char)random.Next(256),
        2 or 3 when constants.Length > 0 => Integer<char>(),
        _ => Pick('a', 'a', 'b', ',', ' '),
    };

    public string Text() => random.Next(10) switch
    {
        0 => Pick(Formatted),
        1 => Pick("\u00AD", "a\u00AD", "e\u0301", "\u00E9", "A", " "),
        _ => new([.. Enumerable.Range(0, Size()).Select(_ => Letter())]),
    };

    public int Size() => Pick(0, 0, 1, 1, 2, 3, random.Next(12), random.Next(12));

    public DateTime Date() => random.Next(6) == 0
        ? Pick(DateTime.MinValue, DateTime.MaxValue, new DateTime(2024, 2, 29), new DateTime(2024, 12, 31))
        : new DateTime(random.NextInt64(DateTime.MaxValue.Ticks), Pick(Enum.GetValues<DateTimeKind>()));

    public TimeSpan Duration() => random.Next(3) == 0 ? TimeSpan.FromHours(random.Next(-3, 4)) : new TimeSpan(Integer<long>());

    public object Enumeration(Type type) => Enum.ToObject(type, random.Next(-1, Enum.GetValues(type).Length + 2));
}
