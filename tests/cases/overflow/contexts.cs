// options: REF005
// Overflow is reported whether it wraps or throws, unless the code says that it is meant.
using Refine;

namespace Cases.Overflow.Contexts;

[Verify]
public static class Intent
{
    public static int Throws(int a, int b) => checked(a + b); //~ REF005

    public static int Hash(int a, int b) => unchecked(a * 31 + b);

    public static byte Checksum(byte[] data)
    {
        byte sum = 0;
        unchecked
        {
            foreach (byte part in data) sum += part;
        }
        return sum;
    }

    public static int CheckedAgain(int a, int b) => unchecked(31 * checked(a + b)); //~ REF005

    public static int Saturated([NonNegative] int a, [NonNegative] int b)
    {
        try
        {
            return checked(a + b);
        }
        catch (OverflowException)
        {
            return int.MaxValue;
        }
    }

    [AssumeNoOverflow]
    public static int Trusted(int a, int b) => a + b;

    // The wrapped value is not reported a second time.
    [return: Positive]
    public static int Successor([Positive] int n) => n + 1; //~ REF005
}

public static class Outside
{
    public static int Next(int n) => n + 1;
}
