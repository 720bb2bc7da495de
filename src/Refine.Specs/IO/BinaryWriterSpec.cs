using System;
using System.IO;

namespace Refine.Specs;

[SpecFor(typeof(BinaryWriter))]
public static class BinaryWriterSpec
{
    [return: Refine("Fresh(v)")]
    public static BinaryWriter New([Keeps] Stream output) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, bool value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, byte value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, short value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, ushort value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, int value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, uint value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, long value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, ulong value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, float value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, double value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, string value) => throw null!;

    [Writes("self")]
    public static void Write(BinaryWriter self, byte[] buffer) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    public static void Write(
        BinaryWriter self,
        byte[] buffer,
        [NonNegative] int index,
        [Refine("0 <= v && index + v <= buffer.Length")] int count) => throw null!;
}
