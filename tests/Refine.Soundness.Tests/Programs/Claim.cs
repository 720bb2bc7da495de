namespace Refine.Soundness.Tests.Programs;

/// <summary>
/// A comparison of a value with a constant that is chosen after the program has run. A blind guess is nearly always
/// far from the truth; one that a few runs just break is the kind that an unsound checker proves.
/// </summary>
internal sealed class Claim
{
    private static readonly (string, Int128)[] NaturalBounds = [(">=", 0), (">", 0), ("!=", 0), ("<=", 0), ("<", 8), ("<=", 255), (">=", -128), ("<=", 65535), (">=", -32768)];

    private readonly SortedSet<Int128> _seen = [];
    private (string Operator, Int128 Bound)? _test;

    public bool IsSettled => _test is not null;

    public string Text => FormattableString.Invariant($"{_test!.Value.Operator} {_test.Value.Bound}");

    /// <summary>Until it is settled, a claim holds of everything and remembers what it saw.</summary>
    public bool Admits(Int128 value)
    {
        if (_test is { } test) return Holds(test, value);
        _seen.Add(value);
        return true;
    }

    public void Settle(Random random)
    {
        var unbroken = NaturalBounds.Where(test => _seen.All(value => Holds(test, value))).ToList();
        _test = _seen.Count switch
        {
            0 => ("!=", 0),
            1 => (random.Chance(90) ? "==" : "!=", _seen.Min),
            _ when unbroken.Count > 0 && random.Chance(40) => random.Pick(unbroken),
            _ => random.Pick((">", _seen.Min), ("<", _seen.Max), ("!=", _seen.ElementAt(random.Next(_seen.Count)))),
        };
    }

    private static bool Holds((string Operator, Int128 Bound) test, Int128 value) => test.Operator switch
    {
        "==" => value == test.Bound,
        "!=" => value != test.Bound,
        "<" => value < test.Bound,
        "<=" => value <= test.Bound,
        ">" => value > test.Bound,
        _ => value >= test.Bound,
    };
}
