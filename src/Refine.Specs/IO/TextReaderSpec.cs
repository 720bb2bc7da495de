using System;
using System.IO;
using System.Threading.Tasks;

namespace Refine.Specs;

[SpecFor(typeof(TextReader))]
public static class TextReaderSpec
{
    [Writes("self")]
    [return: InRange(-1, 65535)]
    public static int Read(TextReader self) => throw null!;

    [Writes("self")]
    [return: InRange(-1, 65535)]
    public static int Peek(TextReader self) => throw null!;

    [Writes("self")]
    public static string ReadLine(TextReader self) => throw null!;

    [Writes("self")]
    public static string ReadToEnd(TextReader self) => throw null!;

    [Writes("self")]
    public static Task<string> ReadLineAsync(TextReader self) => throw null!;

    [Writes("self")]
    public static Task<string> ReadToEndAsync(TextReader self) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("self", "buffer")]
    [Requires("index + count <= buffer.Length")]
    [return: Refine("0 <= v && v <= count")]
    public static int Read(
        TextReader self,
        char[] buffer,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int count) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("self", "buffer")]
    [Requires("index + count <= buffer.Length")]
    [return: Refine("0 <= v && v <= count")]
    public static int ReadBlock(
        TextReader self,
        char[] buffer,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int count) => throw null!;

    [Writes("self", "buffer")]
    [return: Refine("0 <= v && v <= buffer.Length")]
    public static int Read(TextReader self, Span<char> buffer) => throw null!;

    [Writes("self", "buffer")]
    [return: Refine("0 <= v && v <= buffer.Length")]
    public static int ReadBlock(TextReader self, Span<char> buffer) => throw null!;

    [Writes("self")]
    public static void Dispose(TextReader self) => throw null!;
}
