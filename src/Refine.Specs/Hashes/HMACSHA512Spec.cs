using System;
using System.Security.Cryptography;

namespace Refine.Specs;

[SpecFor(typeof(HMACSHA512))]
public static class HMACSHA512Spec
{
    [return: Refine("Fresh(v) && v.Length == 64")]
    public static byte[] HashData(byte[] key, byte[] source) => throw null!;

    [return: Refine("Fresh(v) && v.Length == 64")]
    public static byte[] HashData(ReadOnlySpan<byte> key, ReadOnlySpan<byte> source) => throw null!;
}
