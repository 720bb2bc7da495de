// Averages an order's lines through properties; an order may have none.
using Refine;

namespace Cases.Field.EmptyCartAverage;

public sealed class Line { public decimal Price { get; set; } public int Quantity { get; set; } }
public sealed class Order { public List<Line> Lines { get; set; } = new(); public string Code { get; set; } = ""; }
public interface ILog { void Info(string message); }

[Verify]
public static class Broken
{
    public static decimal Mean(Order order) => order.Lines.Sum(l => l.Price) / order.Lines.Count; //~ REF004
    public static IEnumerable<decimal> Units(Order order) => order.Lines.Select(l => l.Price / l.Quantity); //~ REF004
}

[Verify]
public static class Mended
{
    public static decimal Mean(Order order) => order.Lines.Count == 0 ? 0 : order.Lines.Sum(l => l.Price) / order.Lines.Count;

    public static List<decimal> Units(Order order) => order.Lines.Where(l => l.Quantity > 0).Select(l => l.Price / l.Quantity).ToList();

    public static decimal PerUnit(Order order)
    {
        int units = order.Lines.Sum(l => l.Quantity);
        return units > 0 ? order.Lines.Sum(l => l.Price) / units : 0;
    }

    public static string Describe(Order order)
    {
        if (!order.Lines.Any() || order.Code.Length < 3) return "";
        Console.WriteLine($"Order {order.Code} at {DateTime.Now:t}");
        return $"{order.Lines[0].Price:C} {order.Lines.Last().Price} {order.Code[..3]}";
    }

    public static void Print(Order order, ILog log)
    {
        for (int i = 0; i < order.Lines.Count; i++) log.Info($"{i + 1}. {order.Lines[i].Quantity} x {order.Lines[i].Price}");
    }

    public static List<decimal> Openings(List<Order> orders) => orders.Where(o => o.Lines.Count > 0).Select(o => o.Lines[0].Price).ToList();
}
