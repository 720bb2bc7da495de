using System;
using System.Buffers.Binary;

namespace Refine.Specs;

[SpecFor(typeof(BinaryPrimitives))]
public static class BinaryPrimitivesSpec
{
    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static short ReadInt16BigEndian([Refine("v.Length >= 2")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static short ReadInt16LittleEndian([Refine("v.Length >= 2")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static ushort ReadUInt16BigEndian([Refine("v.Length >= 2")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static ushort ReadUInt16LittleEndian([Refine("v.Length >= 2")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static int ReadInt32BigEndian([Refine("v.Length >= 4")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static int ReadInt32LittleEndian([Refine("v.Length >= 4")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static uint ReadUInt32BigEndian([Refine("v.Length >= 4")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static uint ReadUInt32LittleEndian([Refine("v.Length >= 4")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static long ReadInt64BigEndian([Refine("v.Length >= 8")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static long ReadInt64LittleEndian([Refine("v.Length >= 8")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static ulong ReadUInt64BigEndian([Refine("v.Length >= 8")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static ulong ReadUInt64LittleEndian([Refine("v.Length >= 8")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static float ReadSingleBigEndian([Refine("v.Length >= 4")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static float ReadSingleLittleEndian([Refine("v.Length >= 4")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static double ReadDoubleBigEndian([Refine("v.Length >= 8")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    public static double ReadDoubleLittleEndian([Refine("v.Length >= 8")] ReadOnlySpan<byte> source) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteInt16BigEndian([Refine("v.Length >= 2")] Span<byte> destination, short value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteInt16LittleEndian([Refine("v.Length >= 2")] Span<byte> destination, short value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteUInt16BigEndian([Refine("v.Length >= 2")] Span<byte> destination, ushort value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteUInt16LittleEndian([Refine("v.Length >= 2")] Span<byte> destination, ushort value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteInt32BigEndian([Refine("v.Length >= 4")] Span<byte> destination, int value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteInt32LittleEndian([Refine("v.Length >= 4")] Span<byte> destination, int value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteUInt32BigEndian([Refine("v.Length >= 4")] Span<byte> destination, uint value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteUInt32LittleEndian([Refine("v.Length >= 4")] Span<byte> destination, uint value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteInt64BigEndian([Refine("v.Length >= 8")] Span<byte> destination, long value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteInt64LittleEndian([Refine("v.Length >= 8")] Span<byte> destination, long value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteUInt64BigEndian([Refine("v.Length >= 8")] Span<byte> destination, ulong value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteUInt64LittleEndian([Refine("v.Length >= 8")] Span<byte> destination, ulong value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteSingleBigEndian([Refine("v.Length >= 4")] Span<byte> destination, float value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteSingleLittleEndian([Refine("v.Length >= 4")] Span<byte> destination, float value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteDoubleBigEndian([Refine("v.Length >= 8")] Span<byte> destination, double value) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException)), Writes("destination")]
    public static void WriteDoubleLittleEndian([Refine("v.Length >= 8")] Span<byte> destination, double value) => throw null!;

    [NoThrow]
    [return: Refine("v == (source.Length >= 2)")]
    public static bool TryReadUInt16BigEndian(ReadOnlySpan<byte> source, out ushort value) => throw null!;

    [NoThrow]
    [return: Refine("v == (source.Length >= 2)")]
    public static bool TryReadUInt16LittleEndian(ReadOnlySpan<byte> source, out ushort value) => throw null!;

    [NoThrow]
    [return: Refine("v == (source.Length >= 4)")]
    public static bool TryReadInt32BigEndian(ReadOnlySpan<byte> source, out int value) => throw null!;

    [NoThrow]
    [return: Refine("v == (source.Length >= 4)")]
    public static bool TryReadInt32LittleEndian(ReadOnlySpan<byte> source, out int value) => throw null!;

    [NoThrow]
    [return: Refine("v == (source.Length >= 4)")]
    public static bool TryReadUInt32BigEndian(ReadOnlySpan<byte> source, out uint value) => throw null!;

    [NoThrow]
    [return: Refine("v == (source.Length >= 4)")]
    public static bool TryReadUInt32LittleEndian(ReadOnlySpan<byte> source, out uint value) => throw null!;

    [NoThrow]
    [return: Refine("v == (source.Length >= 8)")]
    public static bool TryReadInt64BigEndian(ReadOnlySpan<byte> source, out long value) => throw null!;

    [NoThrow]
    [return: Refine("v == (source.Length >= 8)")]
    public static bool TryReadInt64LittleEndian(ReadOnlySpan<byte> source, out long value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 2)")]
    public static bool TryWriteUInt16BigEndian(Span<byte> destination, ushort value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 2)")]
    public static bool TryWriteUInt16LittleEndian(Span<byte> destination, ushort value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 4)")]
    public static bool TryWriteInt32BigEndian(Span<byte> destination, int value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 4)")]
    public static bool TryWriteInt32LittleEndian(Span<byte> destination, int value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 4)")]
    public static bool TryWriteUInt32BigEndian(Span<byte> destination, uint value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 4)")]
    public static bool TryWriteUInt32LittleEndian(Span<byte> destination, uint value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 8)")]
    public static bool TryWriteInt64BigEndian(Span<byte> destination, long value) => throw null!;

    [NoThrow, Writes("destination")]
    [return: Refine("v == (destination.Length >= 8)")]
    public static bool TryWriteInt64LittleEndian(Span<byte> destination, long value) => throw null!;

    [Reflect, NoThrow]
    public static short ReverseEndianness(short value) => throw null!;

    [Reflect, NoThrow]
    public static ushort ReverseEndianness(ushort value) => throw null!;

    [Reflect, NoThrow]
    public static int ReverseEndianness(int value) => throw null!;

    [Reflect, NoThrow]
    public static uint ReverseEndianness(uint value) => throw null!;

    [Reflect, NoThrow]
    public static long ReverseEndianness(long value) => throw null!;

    [Reflect, NoThrow]
    public static ulong ReverseEndianness(ulong value) => throw null!;
}
