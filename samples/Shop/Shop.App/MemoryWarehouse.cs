using Shop.Domain;

namespace Shop.App;

/// <summary>Has no annotations: it inherits them from the interface.</summary>
internal sealed class MemoryWarehouse : IWarehouse
{
    private readonly Dictionary<Product, Stock> _stock = new()
    {
        [new("Coffee", 850)] = new(40),
        [new("Grinder", 4_900)] = new(2),
        [new("Kettle", 3_250)] = new(0),
        [new("Mug", 600)] = new(12),
        [new("Tea", 420)] = new(25),
    };

    public Task<Product[]> ProductsAsync() => Task.FromResult(_stock.Keys.OrderBy(product => product.Name, StringComparer.Ordinal).ToArray());

    public async Task<int> ReserveAsync(Product product, int wanted)
    {
        // Stands for a round trip. Others may reserve meanwhile, so the stock is read after it.
        await Task.Yield();
        if (!_stock.TryGetValue(product, out var stock)) return 0;
        int units = Math.Min(wanted, stock.OnShelf - stock.Reserved);
        if (units > 0) stock.Reserve(units);
        return units;
    }
}
