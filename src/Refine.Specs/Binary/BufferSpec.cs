using System;

namespace Refine.Specs;

// Offsets count bytes. Only for byte arrays is that the length, so other arrays have their signs checked and no more.
[SpecFor(typeof(Buffer))]
public static class BufferSpec
{
    [Writes("dst")]
    [Requires("Implies(src is byte[], srcOffset + count <= src.Length) && Implies(dst is byte[], dstOffset + count <= dst.Length)")]
    public static void BlockCopy(
        Array src,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int srcOffset,
        Array dst,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int dstOffset,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int count) => throw null!;

    [return: Refine("v >= array.Length")]
    public static int ByteLength(Array array) => throw null!;
}
