using System.Collections.Immutable;
using System.Net;
using System.Security.Cryptography;
using Refine;

namespace Cases.Library.LibraryLengths;

[Verify]
public static class Lengths
{
    public static string ShortHash(byte[] data) => Convert.ToHexString(SHA256.HashData(data))[..8];
    public static int Seed(byte[] data) => BitConverter.ToInt32(MD5.HashData(data), 0);
    public static byte FirstOctet(IPAddress address) => address.GetAddressBytes()[0];
    public static int Frozen([NonEmpty] int[] items) => items.ToImmutableArray()[0];
    public static void Each(int[] items) => Parallel.For(0, items.Length, i => items[i]++);
}
