namespace Refine.Core.Logic;

/// <summary>Floating-point and decimal operations on known values. A <c>float</c> is held as the <c>double</c> of the same value.</summary>
public static class Floats
{
    /// <summary>The result, or null where the operation throws or the runtime does not define it.</summary>
    /// <param name="last">The first again, if there is only one.</param>
    public static object? Evaluate(FloatOperation operation, object first, object last)
    {
        try
        {
            if (operation.Op is FloatOp.FromInteger or FloatOp.Convert) return Convert(first, operation.Format);
            return (first, last) switch
            {
                (decimal left, decimal right) => Evaluate(operation.Op, left, right),
                (double left, double right) => Evaluate(operation.Op, left, right) is var result && result is double number && operation.Format == FloatFormat.Single ? (double)(float)number : result,
                _ => null,
            };
        }
        catch (ArithmeticException)
        {
            return null;
        }
    }

    private static object? Convert(object value, FloatFormat format) => (value, format) switch
    {
        (BigInteger number, FloatFormat.Decimal) => (decimal)number,
        (BigInteger number, _) when number < long.MinValue || number > long.MaxValue => null,
        (BigInteger number, FloatFormat.Single) => (double)(float)(long)number,
        (BigInteger number, _) => (double)(long)number,
        (double number, FloatFormat.Decimal) => number == Math.Floor(number) && Math.Abs(number) < 1e7 ? (decimal)number : null,
        (double number, FloatFormat.Single) => (double)(float)number,
        (decimal number, FloatFormat.Single) => (double)(float)number,
        (decimal number, FloatFormat.Double) => (double)number,
        _ => value,
    };

    private static object? Evaluate(FloatOp op, double left, double right) => op switch
    {
        FloatOp.Add => left + right,
        FloatOp.Subtract => left - right,
        FloatOp.Multiply => left * right,
        FloatOp.Divide => left / right,
        FloatOp.Remainder => left % right,
        FloatOp.Negate => -left,
        FloatOp.Truncate => new BigInteger(left),
        FloatOp.Less => left < right,
        FloatOp.AtMost => left <= right,
        FloatOp.Equal => left == right,
        FloatOp.IsNaN => double.IsNaN(left),
        _ => !double.IsNaN(left) && !double.IsInfinity(left),
    };

    private static object? Evaluate(FloatOp op, decimal left, decimal right) => op switch
    {
        FloatOp.Add => left + right,
        FloatOp.Subtract => left - right,
        FloatOp.Multiply => left * right,
        FloatOp.Divide => left / right,
        FloatOp.Remainder => left % right,
        FloatOp.Negate => -left,
        FloatOp.Truncate => new BigInteger(left),
        FloatOp.Less => left < right,
        FloatOp.AtMost => left <= right,
        FloatOp.Equal => left == right,
        _ => op == FloatOp.IsFinite,
    };
}
