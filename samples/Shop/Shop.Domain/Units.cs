using Refine;

namespace Shop.Domain;

/// <summary>The price of one unit, in cents. The upper bound keeps totals far from overflow.</summary>
[Refine("0 <= v && v <= 100_000_000")]
public sealed class PriceAttribute : Attribute;

/// <summary>How many units one line of an order may have.</summary>
[Refine("1 <= v && v <= 99")]
public sealed class QuantityAttribute : Attribute;

[Refine("0 <= v && v <= 100")]
public sealed class PercentAttribute : Attribute;
