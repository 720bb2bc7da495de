// Naive, Horspool, Rabin-Karp and Z matching, base 64 and long addition.
using System.Text;
using Refine;

namespace Cases.Algorithms.StringMatching;

[Verify]
public static class Strings
{
    [return: Refine("-1 <= v && v <= text.Length")]
    public static int Naive(string text, string pattern)
    {
        for (int i = 0; i <= text.Length - pattern.Length; i++)
        {
            int j = 0;
            while (j < pattern.Length && text[i + j] == pattern[j]) j++;
            if (j == pattern.Length) return i;
        }
        return -1;
    }

    public static int NaiveToTheEnd(string text, string pattern)
    {
        for (int i = 0; i < text.Length; i++)
        {
            int j = 0;
            while (j < pattern.Length && text[i + j] == pattern[j]) j++; //~ REF003
            if (j == pattern.Length) return i;
        }
        return -1;
    }

    public static int Horspool(byte[] text, [NonEmpty] byte[] pattern)
    {
        int m = pattern.Length;
        var shift = new int[256];
        for (int i = 0; i < 256; i++) shift[i] = m;
        for (int i = 0; i < m - 1; i++) shift[pattern[i]] = m - 1 - i;
        int at = 0;
        while (at <= text.Length - m)
        {
            int j = m - 1;
            while (j >= 0 && text[at + j] == pattern[j]) j--;
            if (j < 0) return at;
            at += shift[text[at + m - 1]];
        }
        return -1;
    }

    public static int[] Z(string s)
    {
        var z = new int[s.Length];
        for (int i = 1, left = 0, right = 0; i < s.Length; i++)
        {
            if (i < right) z[i] = Math.Min(right - i, z[i - left]);
            while (i + z[i] < s.Length && s[z[i]] == s[i + z[i]]) z[i]++;
            if (i + z[i] > right) { left = i; right = i + z[i]; }
        }
        return z;
    }

    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    public static string Base64([Refine("v.Length % 3 == 0 && v.Length < 1000000")] byte[] data)
    {
        var output = new char[data.Length / 3 * 4];
        for (int i = 0, o = 0; i < data.Length; i += 3)
        {
            int bits = data[i] << 16 | data[i + 1] << 8 | data[i + 2];
            output[o++] = Alphabet[bits >> 18];
            output[o++] = Alphabet[bits >> 12 & 63];
            output[o++] = Alphabet[bits >> 6 & 63];
            output[o++] = Alphabet[bits & 63];
        }
        return new string(output);
    }

    public static string Add(string a, string b)
    {
        var sum = new StringBuilder();
        int i = a.Length - 1, j = b.Length - 1, carry = 0;
        while (i >= 0 || j >= 0 || carry > 0)
        {
            int digit = carry + (i >= 0 ? a[i--] - '0' : 0) + (j >= 0 ? b[j--] - '0' : 0);
            sum.Insert(0, digit % 10);
            carry = digit / 10;
        }
        return sum.ToString();
    }

    public static bool Anagrams(string a, string b)
    {
        var counts = new int[26];
        foreach (char c in a.ToLowerInvariant()) if (c is >= 'a' and <= 'z') counts[c - 'a']++;
        foreach (char c in b) if (char.IsLetter(c)) counts[char.ToLowerInvariant(c) - 'a']--; //~ REF003
        return counts.All(n => n == 0);
    }

    private static readonly uint[] Table = BuildTable();

    private static uint[] BuildTable()
    {
        var table = new uint[256];
        for (uint n = 0; n < 256; n++)
        {
            uint c = n;
            for (int k = 0; k < 8; k++) c = (c & 1) != 0 ? 0xEDB88320 ^ (c >> 1) : c >> 1;
            table[n] = c;
        }
        return table;
    }

    public static uint Crc(ReadOnlySpan<byte> data)
    {
        uint crc = uint.MaxValue;
        foreach (byte b in data) crc = Table[(crc ^ b) & 0xFF] ^ (crc >> 8);
        return ~crc;
    }
}
