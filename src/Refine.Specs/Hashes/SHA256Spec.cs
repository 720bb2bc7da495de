using System;
using System.IO;
using System.Security.Cryptography;

namespace Refine.Specs;

[SpecFor(typeof(SHA256))]
public static class SHA256Spec
{
    [return: Refine("Fresh(v) && v.Length == 32")]
    public static byte[] HashData(byte[] source) => throw null!;

    [return: Refine("Fresh(v) && v.Length == 32")]
    public static byte[] HashData(ReadOnlySpan<byte> source) => throw null!;

    [Writes("source")]
    [return: Refine("Fresh(v) && v.Length == 32")]
    public static byte[] HashData(Stream source) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("destination")]
    [return: Refine("v == 32")]
    public static int HashData(ReadOnlySpan<byte> source, [Refine("v.Length >= 32")] Span<byte> destination) => throw null!;
}
