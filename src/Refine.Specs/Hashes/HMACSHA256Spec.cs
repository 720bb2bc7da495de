using System;
using System.Security.Cryptography;

namespace Refine.Specs;

[SpecFor(typeof(HMACSHA256))]
public static class HMACSHA256Spec
{
    [return: Refine("Fresh(v) && v.Length == 32")]
    public static byte[] HashData(byte[] key, byte[] source) => throw null!;

    [return: Refine("Fresh(v) && v.Length == 32")]
    public static byte[] HashData(ReadOnlySpan<byte> key, ReadOnlySpan<byte> source) => throw null!;
}
