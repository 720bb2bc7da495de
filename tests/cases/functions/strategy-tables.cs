// Functions kept in tables, fields and records, or taken by an interface, promise only what their contract says.
using Refine;

namespace Cases.Functions.StrategyTables;

[Verify]
public sealed class Calculator
{
    private static readonly Dictionary<char, Func<long, long, long>> Operators = new()
    {
        ['+'] = (a, b) => a + b,
        ['/'] = (a, b) => b == 0 ? 0 : a / b,
        ['%'] = (a, b) => a % b, //~ REF004
    };

    public long Apply(char op, int a, int b) => Operators.TryGetValue(op, out var f) ? f(a, b) : 0;
}

[Verify]
public sealed class OpenPager
{
    private Func<int> _size = () => 20;

    public void Use(Func<int> size) => _size = size;

    public int Pages([NonNegative] int items) => items / _size(); //~ REF004
}

public sealed record Column(string Title, [Ensures("text => v > 0")] Func<string, int> Width);

public interface IScaler
{
    [return: Positive]
    int Scale([Positive] int size, [Requires("x => x > 0"), Ensures("x => v >= x")] Func<int, int> grow);
}

[Verify]
public sealed class TwiceScaler : IScaler
{
    public int Scale(int size, Func<int, int> grow) => grow(grow(size));
}

[Verify]
public sealed class FromZeroScaler : IScaler
{
    public int Scale(int size, Func<int, int> grow) => Math.Max(1, grow(size - 1)); //~ REF001
}

[Verify]
public static class Tables
{
    public static Column Padded() => new("name", text => text.Length + 2);

    public static Column Tight() => new("name", text => text.Length); //~ REF002

    public static Column Narrowed(Column c) => c with { Width = text => Math.Min(10, c.Width(text)) };

    public static int PerLine(Column c, string text) => 80 / c.Width(text);

    public static int[] PerLineOfAll(Column[] columns, string text) => columns.Select(c => 80 / c.Width(text)).ToArray();

    public static int Scaled(IScaler scaler) => 100 / scaler.Scale(4, x => Math.Max(x, 16));

    public static int ScaledDouble(IScaler scaler) => 100 / scaler.Scale(4, x => x * 2); //~ REF002
}
