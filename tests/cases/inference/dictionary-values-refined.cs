using Refine;

namespace Cases.Inference.DictionaryValuesRefined;

public sealed class Stockroom
{
    [Refine("v.Values.All(n => n > 0)")]
    private readonly Dictionary<string, int> _units = new();

    public void Receive(string sku, [Positive] int units) => _units[sku] = checked(_units.GetValueOrDefault(sku) + units);
}
