// Stock is an immutable map whose counts stay positive, and whose keys are all in the price list.
using System.Collections.Immutable;
using Refine;

namespace Cases.Data.StockLedger;

public sealed record Shop(
    [Refine("v.Values.All(p => p >= 0)")] ImmutableDictionary<string, int> Prices,
    [Refine("v.Values.All(n => n > 0)"), Refine("v.Keys.All(k => Prices.ContainsKey(k))")] ImmutableDictionary<string, int> Stock);

[Verify]
public static class Shops
{
    public static Shop Open() => new(ImmutableDictionary<string, int>.Empty, ImmutableDictionary<string, int>.Empty);

    [return: Refine("v.Prices.ContainsKey(sku) && v.Prices[sku] == price")]
    public static Shop List(Shop s, string sku, [NonNegative] int price) => s with { Prices = s.Prices.SetItem(sku, price) };

    public static Shop Delist(Shop s, string sku) => new(s.Prices.Remove(sku), s.Stock.Remove(sku));

    public static Shop DelistKeepingStock(Shop s, string sku) => s with { Prices = s.Prices.Remove(sku) }; //~ REF002

    [return: Refine("v.Stock.ContainsKey(sku) && v.Stock[sku] >= n")]
    public static Shop Receive(Shop s, [Refine("s.Prices.ContainsKey(v)")] string sku, [Positive] int n) =>
        s with { Stock = s.Stock.SetItem(sku, checked((s.Stock.TryGetValue(sku, out int had) ? had : 0) + n)) };

    public static Shop ReceiveUnlisted(Shop s, string sku) => s with { Stock = s.Stock.SetItem(sku, 1) }; //~ REF002

    public static Shop Sell(Shop s, string sku)
    {
        if (!s.Stock.TryGetValue(sku, out int n)) return s;
        return s with { Stock = n == 1 ? s.Stock.Remove(sku) : s.Stock.SetItem(sku, n - 1) };
    }

    public static Shop SellLeavingZero(Shop s, [Refine("s.Stock.ContainsKey(v)")] string sku) => s with { Stock = s.Stock.SetItem(sku, s.Stock[sku] - 1) }; //~ REF002

    [return: NonNegative]
    public static long Worth(Shop s)
    {
        long total = 0;
        foreach (var (sku, n) in s.Stock) total = checked(total + (long)n * s.Prices[sku]);
        return total;
    }

    public static int CountAll(Shop s)
    {
        int total = 0;
        foreach (var sku in s.Prices.Keys) total += s.Stock[sku]; //~ REF006|REF003
        return total;
    }

    public static Shop AddNew(Shop s, string sku) => s.Prices.ContainsKey(sku) ? s : s with { Prices = s.Prices.Add(sku, 0) };

    public static Shop Clearance(Shop s) => s with { Stock = s.Stock.Clear() };

    public static Shop Reprice(Shop s, [Refine("v.Values.All(p => p >= 0)")] ImmutableDictionary<string, int> changes) => s with { Prices = s.Prices.SetItems(changes) };

    public static int Demo() => Receive(List(Open(), "tea", 3), "tea", 5).Stock["tea"];

    public static Shop DemoMisspelt() => Receive(List(Open(), "tea", 3), "tee", 5); //~ REF001
}
