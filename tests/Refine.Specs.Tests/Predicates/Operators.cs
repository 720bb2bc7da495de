using System.Numerics;

namespace Refine.Specs.Tests.Predicates;

internal static class Operators
{
    public static object Apply(string symbol, object? left, object? right) => (left, right) switch
    {
        (Enum a, _) => Apply(symbol, Number(a), right),
        (_, Enum b) => Apply(symbol, left, Number(b)),
        (BigInteger a, BigInteger b) => Numeric(symbol, a, b),
        (double, double or BigInteger) or (BigInteger, double) => Numeric(symbol, ToDouble(left), ToDouble(right)),
        (decimal, decimal or BigInteger) or (BigInteger, decimal) => Numeric(symbol, ToDecimal(left), ToDecimal(right)),
        _ when symbol is "==" or "!=" => Same(left, right) == (symbol == "=="),
        _ => throw new NotSupportedException($"{left} {symbol} {right}"),
    };

    private static bool Same(object? left, object? right) =>
        left is not null && right is not null && Values.IsMemory(left.GetType())
            ? Views.Same((dynamic)left, (dynamic)right)
            : Equals(left, right);

    private static BigInteger Number(Enum value) => Convert.ToInt64(value);

    private static double ToDouble(object? value) => value is BigInteger number ? (double)number : (double)value!;

    private static decimal ToDecimal(object? value) => value is BigInteger number ? (decimal)number : (decimal)value!;

    private static object Numeric<T>(string symbol, T a, T b) where T : INumber<T> => symbol switch
    {
        "/" or "%" when T.IsZero(b) => throw new UndefinedException(),
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        "/" => a / b,
        "%" => a % b,
        "==" => a == b,
        "!=" => a != b,
        "<" => a < b,
        "<=" => a <= b,
        ">" => a > b,
        ">=" => a >= b,
        _ => throw new NotSupportedException(symbol),
    };
}
