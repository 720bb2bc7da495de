using Refine;

namespace Cases.Inference.DecimalDiscount;

public static class Prices
{
    [return: Refine("0 <= v && v <= price")]
    public static decimal Discounted([InRange(0, 1000000)] decimal price, [InRange(0, 100)] int percent) => price * (100 - percent) / 100;

    [return: Refine("0 <= v && v <= price")]
    public static decimal Part([InRange(0, 1000000)] decimal price, [InRange(0, 1)] decimal rate) => price * rate;
}
