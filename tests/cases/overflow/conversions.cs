// options: REF005
// A conversion overflows when the value does not fit its target.
using Refine;

namespace Cases.Overflow.Conversions;

[Verify]
public static class Casts
{
    public static int Narrowed(long n) => (int)n; //~ REF005

    public static int Clamped(long n) => (int)Math.Clamp(n, int.MinValue, int.MaxValue);

    public static byte Channel([InRange(0, 256)] int level) => (byte)level; //~ REF005

    public static byte LowByte(int n) => (byte)(n & 0xFF);

    public static uint Unsigned(int n) => (uint)n; //~ REF005

    public static uint UnsignedLength(string text) => (uint)text.Length;

    public static int Signed(uint n) => (int)n; //~ REF005

    public static char Digit([InRange(0, 9)] int n) => (char)('0' + n);

    public static long Widened(int n) => n;

    public static int Truncated(double x) => (int)x; //~ REF005
}
