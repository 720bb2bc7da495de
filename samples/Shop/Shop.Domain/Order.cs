using Refine;

namespace Shop.Domain;

public sealed record OrderLine(Product Product, [Quantity] int Quantity)
{
    [NonNegative]
    public long Cents => Product.Cents * Quantity;
}

/// <summary>An order always has a line, so nothing that handles one needs a case for "empty".</summary>
[Invariant("_lines.Count > 0")]
public sealed class Order
{
    private readonly List<OrderLine> _lines;

    public Order(OrderLine first) => _lines = [first];

    public void Add(OrderLine line) => _lines.Add(line);

    public bool TryRemoveLast()
    {
        if (_lines.Count == 1) return false;
        _lines.RemoveAt(_lines.Count - 1);
        return true;
    }

    [return: NonEmpty]
    public OrderLine[] Lines() => _lines.ToArray();

    [return: NonNegative]
    public long Total()
    {
        long total = 0;
        foreach (var line in _lines) total = checked(total + line.Cents);
        return total;
    }
}
