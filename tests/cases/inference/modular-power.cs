using Refine;

namespace Cases.Inference.ModularPower;

public static class Numbers
{
    [return: Refine("0 <= v && v < modulus")]
    public static long Power([NonNegative] long value, [NonNegative] long exponent, [InRange(2, 1000000007)] long modulus)
    {
        long result = 1;
        value %= modulus;
        while (exponent > 0)
        {
            if ((exponent & 1) == 1) result = result * value % modulus;
            value = value * value % modulus;
            exponent >>= 1;
        }
        return result;
    }
}
