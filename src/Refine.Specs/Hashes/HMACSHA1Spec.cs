using System;
using System.Security.Cryptography;

namespace Refine.Specs;

[SpecFor(typeof(HMACSHA1))]
public static class HMACSHA1Spec
{
    [return: Refine("Fresh(v) && v.Length == 20")]
    public static byte[] HashData(byte[] key, byte[] source) => throw null!;

    [return: Refine("Fresh(v) && v.Length == 20")]
    public static byte[] HashData(ReadOnlySpan<byte> key, ReadOnlySpan<byte> source) => throw null!;
}
