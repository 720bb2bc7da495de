using System;
using System.IO;

namespace Refine.Specs;

[SpecFor(typeof(BinaryReader))]
public static class BinaryReaderSpec
{
    [return: Refine("Fresh(v)")]
    public static BinaryReader New([Keeps] Stream input) => throw null!;

    [Writes("self")]
    public static bool ReadBoolean(BinaryReader self) => throw null!;

    [Writes("self")]
    public static byte ReadByte(BinaryReader self) => throw null!;

    [Writes("self")]
    public static short ReadInt16(BinaryReader self) => throw null!;

    [Writes("self")]
    public static ushort ReadUInt16(BinaryReader self) => throw null!;

    [Writes("self")]
    public static int ReadInt32(BinaryReader self) => throw null!;

    [Writes("self")]
    public static uint ReadUInt32(BinaryReader self) => throw null!;

    [Writes("self")]
    public static long ReadInt64(BinaryReader self) => throw null!;

    [Writes("self")]
    public static ulong ReadUInt64(BinaryReader self) => throw null!;

    [Writes("self")]
    public static float ReadSingle(BinaryReader self) => throw null!;

    [Writes("self")]
    public static double ReadDouble(BinaryReader self) => throw null!;

    [Writes("self")]
    public static string ReadString(BinaryReader self) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    [return: Refine("Fresh(v) && v.Length <= count")]
    public static byte[] ReadBytes(BinaryReader self, [NonNegative] int count) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("self", "buffer")]
    [Requires("index + count <= buffer.Length")]
    [return: Refine("0 <= v && v <= count")]
    public static int Read(
        BinaryReader self,
        byte[] buffer,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int count) => throw null!;
}
