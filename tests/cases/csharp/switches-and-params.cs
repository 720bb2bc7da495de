// Tuple switches, params, primary constructors, the field keyword and extension members.
using Refine;

namespace Cases.CSharp.SwitchesAndParams;

public enum Suit { Clubs, Diamonds, Hearts, Spades }

[Verify]
public sealed class Pager(int size)
{
    private readonly int _size = size > 0 ? size : throw new ArgumentOutOfRangeException(nameof(size));

    public int Columns { get; set => field = Math.Clamp(value, 1, 12); } = 1;
    public int Gap { get; set => field = Math.Max(value, 0); } = 1;

    public int PageOf(int item) => item / _size;
    public int Width(int total) => total / Columns;
    public int Gaps(int total) => total / Gap; //~ REF004
}

[Verify]
public static class Forms
{
    extension(string text)
    {
        public char LastOrSpace => text.Length > 0 ? text[^1] : ' ';
        public char Last => text[^1]; //~ REF003
    }

    public static int Smallest([NonEmpty] params ReadOnlySpan<int> values)
    {
        int least = values[0];
        foreach (int value in values[1..]) least = Math.Min(least, value);
        return least;
    }

    public static int OfThree(int a, int b, int c) => Smallest(a, b, c);
    public static int OfNone() => Smallest(); //~ REF001

    public static string Fizz(int n) => (n % 3, n % 5) switch
    {
        (0, 0) => "FizzBuzz",
        (0, _) => "Fizz",
        (_, 0) => "Buzz",
        _ => n.ToString(),
    };

    public static string Order(int a, int b) => Math.Sign(a.CompareTo(b)) switch { -1 => "<", 0 => "=", 1 => ">" };

    public static string Parity(int n) => (n % 2) switch { 0 => "even", 1 => "odd" }; //~ REF007

    public static char SymbolOfAny(Suit suit) => "CDHS"[(int)suit]; //~ REF003

    public static int FirstOrZero(int[]? items) => items?.Length > 0 ? items[0] : 0;

    public static int SecondOrZero(List<int>? items) => (items?.Count ?? 0) < 2 ? 0 : items![1];

    public static string Command(string[] args) => args switch
    {
        { Length: 0 } => "help",
        [var only] => only,
        _ when args[1] == "-v" => args[0],
        _ => args[2], //~ REF003
    };

    public static int Divide(object value) => value switch { int n and not 0 => 100 / n, string { Length: > 0 } s => 100 / s.Length, _ => 0 };

    public static int Anonymous(int[] items) => items.Select((value, at) => new { value, at }).Where(p => p.value > 0).Sum(p => items[p.at] / p.value);
}
