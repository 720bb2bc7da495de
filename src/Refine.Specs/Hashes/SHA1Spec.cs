using System;
using System.IO;
using System.Security.Cryptography;

namespace Refine.Specs;

[SpecFor(typeof(SHA1))]
public static class SHA1Spec
{
    [return: Refine("Fresh(v) && v.Length == 20")]
    public static byte[] HashData(byte[] source) => throw null!;

    [return: Refine("Fresh(v) && v.Length == 20")]
    public static byte[] HashData(ReadOnlySpan<byte> source) => throw null!;

    [Writes("source")]
    [return: Refine("Fresh(v) && v.Length == 20")]
    public static byte[] HashData(Stream source) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("destination")]
    [return: Refine("v == 20")]
    public static int HashData(ReadOnlySpan<byte> source, [Refine("v.Length >= 20")] Span<byte> destination) => throw null!;
}
