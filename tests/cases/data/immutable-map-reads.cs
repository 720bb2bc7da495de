using System.Collections.Immutable;
using Refine;

namespace Cases.Data.ImmutableMapReads;

[Verify]
public static class C
{
    [return: NonNegative]
    public static int Count([Refine("v.Values.All(n => n > 0)")] ImmutableDictionary<string, int> stock, string sku) => stock.GetValueOrDefault(sku);

    public static IEnumerable<int> Prices(ImmutableDictionary<string, int> prices, [Refine("v.Keys.All(k => prices.ContainsKey(k))")] ImmutableDictionary<string, int> stock) =>
        stock.Keys.Select(k => prices[k]);
}
