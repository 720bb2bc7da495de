using System;
using System.Collections;

namespace Refine.Specs;

[SpecFor(typeof(BitArray))]
public static class BitArraySpec
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length == length")]
    public static BitArray New([NonNegative] int length) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Length == length")]
    public static BitArray New([NonNegative] int length, bool defaultValue) => throw null!;

    [NoThrow]
    [return: Refine("v == self.Length")]
    public static int get_Length(BitArray self) => throw null!;

    [NoThrow]
    [return: Refine("v == self.Length")]
    public static int get_Count(BitArray self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static bool get_Item(BitArray self, [Refine("0 <= v && v < self.Length")] int index) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v == self[index]")]
    public static bool Get(BitArray self, [Refine("0 <= v && v < self.Length")] int index) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self[index]")]
    [Ensures("self[index] == value")]
    public static void set_Item(BitArray self, [Refine("0 <= v && v < self.Length")] int index, bool value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("self[index]")]
    [Ensures("self[index] == value")]
    public static void Set(BitArray self, [Refine("0 <= v && v < self.Length")] int index, bool value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Length == old(self.Length)")]
    public static void SetAll(BitArray self, bool value) => throw null!;
}
