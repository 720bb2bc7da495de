// Check digits, hex text and fixed-width codes under length contracts.
using Refine;

namespace Cases.Basics.CheckDigits;

[Refine("v.Length == n")] public sealed class ExactlyAttribute(int n) : Attribute;
[Refine("v.All(c => char.IsAsciiDigit(c))")] public sealed class DigitsAttribute : Attribute;

public static class Codes
{
    [return: InRange(0, 9)]
    public static int Ean([Exactly(12), Digits] string code)
    {
        int sum = 0;
        for (int i = 0; i < 12; i++)
            sum += (code[i] - '0') * (i % 2 == 0 ? 1 : 3);
        return (10 - sum % 10) % 10;
    }

    [return: InRange(0, 9)]
    public static int EanWithoutWrap([Exactly(12), Digits] string code)
    {
        int sum = 0;
        foreach (char c in code) sum = (sum + c - '0') % 10;
        return 10 - sum; //~ REF002
    }

    public static bool IsValid(string code) => code.Length == 13 && code.All(char.IsAsciiDigit) && Ean(code[..12]) == code[12] - '0';

    public static int Typed(string code)
    {
        if (code.Length != 12) return -1;
        foreach (char c in code)
            if (c < '0' || c > '9') return -1;
        return Ean(code);
    }

    public static int Literal() => Ean("400638133393");

    public static int Unchecked([Exactly(12)] string code) => Ean(code); //~ REF001

    [return: Refine("v.Length == 2 * bytes.Length")]
    public static string Hex([Refine("v.Length < 1000000")] byte[] bytes)
    {
        var chars = new char[bytes.Length * 2];
        for (int i = 0; i < bytes.Length; i++)
        {
            chars[2 * i] = "0123456789abcdef"[bytes[i] >> 4];
            chars[2 * i + 1] = "0123456789abcdef"[bytes[i] & 0xF];
        }
        return new string(chars);
    }

    [Verify]
    public static byte[] FromHex(string hex)
    {
        var bytes = new byte[hex.Length / 2];
        for (int i = 0; i < hex.Length; i += 2)
            bytes[i / 2] = Convert.ToByte(hex.Substring(i, 2), 16); //~ REF003|REF006
        return bytes;
    }

    [Verify]
    public static byte[] FromEvenHex(string hex)
    {
        if (hex.Length % 2 != 0) throw new FormatException();
        var bytes = new byte[hex.Length / 2];
        for (int i = 0; i < hex.Length; i += 2)
            bytes[i / 2] = Convert.ToByte(hex.Substring(i, 2), 16);
        return bytes;
    }

    [return: NonEmpty] public static string Label(int id) => $"item-{id}";
    [return: Exactly(7)] public static string Joined([Exactly(3)] string a, [Exactly(3)] string b) => $"{a}-{b}";
}
