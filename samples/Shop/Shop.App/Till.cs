using Shop.Domain;

namespace Shop.App;

/// <summary>Where text from the user becomes values that meet the domain's contracts.</summary>
internal sealed class Till(IWarehouse warehouse)
{
    private const int PageSize = 3, BulkDiscount = 10, Months = 3;
    private const long BulkCents = 10_000;

    public async Task ListAsync(string pageText)
    {
        var products = await warehouse.ProductsAsync();
        int pages = Paging.Count(products.Length, PageSize);
        int page = int.TryParse(pageText, out int asked) ? Math.Clamp(asked, 1, pages) : 1;
        foreach (var product in Paging.Page(products, page, PageSize)) Console.WriteLine($"{product.Name} {Money(product.Cents)}");
        Console.WriteLine($"Page {page} of {pages}");
    }

    /// <summary>Each request is written as in <c>Tea=2</c>.</summary>
    public async Task BuyAsync(string[] requests)
    {
        Order? order = null;
        foreach (string request in requests)
        {
            if (await ReserveAsync(request) is not { } line) Console.WriteLine($"Cannot supply '{request}'");
            else if (order is null) order = new Order(line);
            else order.Add(line);
        }
        if (order is not null) PrintReceipt(order);
    }

    private async Task<OrderLine?> ReserveAsync(string request)
    {
        int mark = request.IndexOf('=');
        if (mark < 0 || !int.TryParse(request[(mark + 1)..], out int wanted) || wanted is < 1 or > 99) return null;
        string name = request[..mark];
        if (Array.Find(await warehouse.ProductsAsync(), product => product.Name == name) is not { } found) return null;
        int units = await warehouse.ReserveAsync(found, wanted);
        return units == 0 ? null : new OrderLine(found, units);
    }

    private static void PrintReceipt(Order order)
    {
        foreach (var line in order.Lines()) Console.WriteLine($"{line.Quantity} x {line.Product.Name} {Money(line.Cents)}");
        long total = order.Total();
        long due = Prices.Discounted(total, total >= BulkCents ? BulkDiscount : 0);
        long[] payments = Prices.Instalments(due, Months);
        Console.WriteLine($"Due {Money(due)}, or {Money(payments[0])} now and {Months - 1} x {Money(payments[1])}");
    }

    private static string Money(long cents) => $"{cents / 100}.{cents % 100:00}";
}
