using System;
using System.IO;
using System.Threading;
using System.Threading.Tasks;

namespace Refine.Specs;

[SpecFor(typeof(Stream))]
public static class StreamSpec
{
    public static bool get_CanRead(Stream self) => throw null!;

    public static bool get_CanWrite(Stream self) => throw null!;

    public static bool get_CanSeek(Stream self) => throw null!;

    [return: NonNegative]
    public static long get_Length(Stream self) => throw null!;

    [return: NonNegative]
    public static long get_Position(Stream self) => throw null!;

    [Writes("self")]
    public static void set_Position(Stream self, [NonNegative] long value) => throw null!;

    [Writes("self")]
    [return: NonNegative]
    public static long Seek(Stream self, long offset, SeekOrigin origin) => throw null!;

    [Writes("self")]
    [return: InRange(-1, 255)]
    public static int ReadByte(Stream self) => throw null!;

    [Writes("self")]
    public static void WriteByte(Stream self, byte value) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    public static void Write(
        Stream self,
        byte[] buffer,
        [NonNegative] int offset,
        [Refine("0 <= v && offset + v <= buffer.Length")] int count) => throw null!;

    [Writes("self")]
    public static void Write(Stream self, ReadOnlySpan<byte> buffer) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    public static Task WriteAsync(
        Stream self,
        [Keeps] byte[] buffer,
        [NonNegative] int offset,
        [Refine("0 <= v && offset + v <= buffer.Length")] int count) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self")]
    public static Task WriteAsync(
        Stream self,
        [Keeps] byte[] buffer,
        [NonNegative] int offset,
        [Refine("0 <= v && offset + v <= buffer.Length")] int count,
        CancellationToken cancellationToken) => throw null!;

    [Writes("self")]
    public static ValueTask WriteAsync(
        Stream self,
        [Keeps] ReadOnlyMemory<byte> buffer,
        CancellationToken cancellationToken) => throw null!;

    [Writes("self")]
    public static void Flush(Stream self) => throw null!;

    [Writes("self")]
    public static void Dispose(Stream self) => throw null!;

    [Writes("self", "destination")]
    public static void CopyTo(Stream self, Stream destination) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self", "buffer")]
    [return: Refine("0 <= v && v <= count")]
    public static int Read(
        Stream self,
        byte[] buffer,
        [NonNegative] int offset,
        [Refine("0 <= v && offset + v <= buffer.Length")] int count) => throw null!;

    [Writes("self", "buffer")]
    [return: Refine("0 <= v && v <= buffer.Length")]
    public static int Read(Stream self, Span<byte> buffer) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self", "buffer")]
    public static void ReadExactly(
        Stream self,
        byte[] buffer,
        [NonNegative] int offset,
        [Refine("0 <= v && offset + v <= buffer.Length")] int count) => throw null!;

    [Writes("self", "buffer")]
    public static void ReadExactly(Stream self, Span<byte> buffer) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self", "buffer")]
    [return: Refine("(throwOnEndOfStream ? minimumBytes : 0) <= v && v <= buffer.Length")]
    public static int ReadAtLeast(
        Stream self,
        Span<byte> buffer,
        [Refine("0 <= v && v <= buffer.Length")] int minimumBytes,
        bool throwOnEndOfStream) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self", "buffer")]
    [return: Refine("0 <= v && v <= count")]
    public static Task<int> ReadAsync(
        Stream self,
        [Keeps] byte[] buffer,
        [NonNegative] int offset,
        [Refine("0 <= v && offset + v <= buffer.Length")] int count) => throw null!;

    [Throws(typeof(ArgumentOutOfRangeException)), Writes("self", "buffer")]
    [return: Refine("0 <= v && v <= count")]
    public static Task<int> ReadAsync(
        Stream self,
        [Keeps] byte[] buffer,
        [NonNegative] int offset,
        [Refine("0 <= v && offset + v <= buffer.Length")] int count,
        CancellationToken cancellationToken) => throw null!;

    [Writes("self", "buffer")]
    [return: Refine("0 <= v && v <= buffer.Length")]
    public static ValueTask<int> ReadAsync(Stream self, [Keeps] Memory<byte> buffer, CancellationToken cancellationToken) => throw null!;
}
