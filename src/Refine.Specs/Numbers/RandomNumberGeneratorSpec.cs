using System;
using System.Security.Cryptography;

namespace Refine.Specs;

[SpecFor(typeof(RandomNumberGenerator))]
public static class RandomNumberGeneratorSpec
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("0 <= v && v < toExclusive")]
    public static int GetInt32([Positive] int toExclusive) => throw null!;

    [NoThrow, Throws(typeof(ArgumentException))]
    [return: Refine("fromInclusive <= v && v < toExclusive")]
    public static int GetInt32(int fromInclusive, [Refine("v > fromInclusive")] int toExclusive) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length == count")]
    public static byte[] GetBytes([NonNegative] int count) => throw null!;

    [NoThrow, Writes("data")]
    public static void Fill(Span<byte> data) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v.Length == stringLength")]
    public static string GetHexString([NonNegative] int stringLength, bool lowercase) => throw null!;

    [NoThrow]
    [return: Refine("v.Length == length")]
    public static string GetString(
        [Refine("v.Length > 0"), Throws(typeof(ArgumentException))] ReadOnlySpan<char> choices,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int length) => throw null!;
}
