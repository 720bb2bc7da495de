using Refine;

namespace Shop.Domain;

public static class Prices
{
    /// <summary>A discount never raises a price or makes it negative.</summary>
    [return: Refine("0 <= v && v <= cents")]
    public static long Discounted([NonNegative] long cents, [Percent] int percent) => cents - checked(cents * percent) / 100;

    /// <summary>Equal payments, of which the first also carries the odd cents.</summary>
    [return: Refine("v.Length == months")]
    public static long[] Instalments([NonNegative] long cents, [InRange(1, 24)] int months)
    {
        var payments = new long[months];
        for (int month = 0; month < months; month++) payments[month] = cents / months;
        payments[0] += cents % months;
        return payments;
    }
}
