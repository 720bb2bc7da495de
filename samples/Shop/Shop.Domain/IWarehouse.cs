using Refine;

namespace Shop.Domain;

/// <summary>Each implementation has to prove these contracts, and each caller may rely on them.</summary>
public interface IWarehouse
{
    Task<Product[]> ProductsAsync();

    /// <summary>Returns how many units it could reserve.</summary>
    [return: Refine("0 <= v && v <= wanted")]
    Task<int> ReserveAsync(Product product, [Quantity] int wanted);
}
