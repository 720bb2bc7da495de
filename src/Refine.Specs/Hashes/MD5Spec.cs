using System;
using System.IO;
using System.Security.Cryptography;

namespace Refine.Specs;

[SpecFor(typeof(MD5))]
public static class MD5Spec
{
    [return: Refine("Fresh(v) && v.Length == 16")]
    public static byte[] HashData(byte[] source) => throw null!;

    [return: Refine("Fresh(v) && v.Length == 16")]
    public static byte[] HashData(ReadOnlySpan<byte> source) => throw null!;

    [Writes("source")]
    [return: Refine("Fresh(v) && v.Length == 16")]
    public static byte[] HashData(Stream source) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("destination")]
    [return: Refine("v == 16")]
    public static int HashData(ReadOnlySpan<byte> source, [Refine("v.Length >= 16")] Span<byte> destination) => throw null!;
}
