using Refine;

namespace Cases.Inference.DigitCount;

[Verify]
public static class Digits
{
    public static string Text([NonNegative] int n)
    {
        Span<char> buffer = stackalloc char[10];
        int at = buffer.Length;
        do { buffer[--at] = (char)('0' + n % 10); n /= 10; } while (n > 0);
        return new string(buffer[at..]);
    }
}
