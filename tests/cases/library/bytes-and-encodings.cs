// Encodings, byte conversions, random bytes and formatting into spans.
using System.Net;
using System.Numerics;
using System.Security.Cryptography;
using System.Text;
using Refine;

namespace Cases.Library.BytesAndEncodings;

[Verify]
public static class Bytes
{
    public static int SeedOfAny(byte[] data) => BitConverter.ToInt32(data, 0); //~ REF006

    public static byte Low(int value) => BitConverter.GetBytes(value)[0];

    public static int FromGuid(Guid id) => BitConverter.ToInt32(id.ToByteArray(), 12);

    public static string Password([NonEmpty] string alphabet)
    {
        var chars = new char[12];
        byte[] noise = RandomNumberGenerator.GetBytes(12);
        for (int i = 0; i < chars.Length; i++) chars[i] = alphabet[noise[i] % alphabet.Length];
        chars[0] = alphabet[RandomNumberGenerator.GetInt32(alphabet.Length)];
        return new string(chars);
    }

    public static byte[] Framed([Refine("v.Length < 1000")] byte[] body)
    {
        var frame = new byte[body.Length + 4];
        BitConverter.GetBytes(body.Length).CopyTo(frame, 0);
        Buffer.BlockCopy(body, 0, frame, 4, body.Length);
        return frame;
    }

    public static byte[] FramedShort(byte[] body)
    {
        var frame = new byte[body.Length];
        Buffer.BlockCopy(body, 0, frame, 4, body.Length); //~ REF006
        return frame;
    }

    public static string Format(int value)
    {
        Span<char> buffer = stackalloc char[16];
        return value.TryFormat(buffer, out int written) ? new string(buffer[..written]) : "";
    }

    public static string Decode(byte[] data, int count) => Encoding.UTF8.GetString(data, 0, count); //~ REF006

    public static string ReadSome(TextReader reader)
    {
        var buffer = new char[128];
        int n = reader.Read(buffer, 0, buffer.Length);
        return new string(buffer, 0, n);
    }

    public static int Magic(BinaryReader reader) => reader.ReadBytes(4)[0]; //~ REF003

    public static void Tally(uint value, [Refine("v.Length == 33")] int[] counts) { counts[BitOperations.PopCount(value)]++; counts[BitOperations.Log2(value)]++; }

    public static string Bits(byte value) => Convert.ToString(value, 2).PadLeft(8, '0').Substring(4, 4);

    public static string Masked(string secret) => string.Create(secret.Length, secret, (span, s) => { for (int i = 0; i < span.Length; i++) span[i] = '*'; });

    public static byte[] Encode(string text)
    {
        var buffer = new byte[Encoding.UTF8.GetMaxByteCount(text.Length)];
        int n = Encoding.UTF8.GetBytes(text, buffer);
        return buffer[..n];
    }

    public static string Size([NonNegative] long bytes)
    {
        string[] units = { "B", "KB", "MB", "GB" };
        double size = bytes;
        int unit = 0;
        while (size >= 1024 && unit < units.Length - 1) { size /= 1024; unit++; }
        return $"{size:0.#} {units[unit]}";
    }
}
