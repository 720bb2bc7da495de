using System;
using System.IO;

namespace Refine.Specs;

[SpecFor(typeof(MemoryStream))]
public static class MemoryStreamSpec
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static MemoryStream New() => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v)")]
    public static MemoryStream New([NonNegative] int capacity) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static MemoryStream New([Keeps] byte[] buffer) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [Requires("index + count <= buffer.Length")]
    [return: Refine("Fresh(v)")]
    public static MemoryStream New(
        [Keeps] byte[] buffer,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int count) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static byte[] ToArray(MemoryStream self) => throw null!;
}
