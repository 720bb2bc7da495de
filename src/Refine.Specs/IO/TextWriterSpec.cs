using System;
using System.IO;
using System.Threading.Tasks;

namespace Refine.Specs;

[SpecFor(typeof(TextWriter))]
public static class TextWriterSpec
{
    [Writes("self")]
    public static void Write(TextWriter self, char value) => throw null!;

    [Writes("self")]
    public static void Write(TextWriter self, string value) => throw null!;

    [Writes("self")]
    public static void Write(TextWriter self, bool value) => throw null!;

    [Writes("self")]
    public static void Write(TextWriter self, int value) => throw null!;

    [Writes("self")]
    public static void Write(TextWriter self, long value) => throw null!;

    [Writes("self")]
    public static void Write(TextWriter self, double value) => throw null!;

    [Writes("self")]
    public static void Write(TextWriter self, decimal value) => throw null!;

    [Writes("self")]
    public static void WriteLine(TextWriter self, char value) => throw null!;

    [Writes("self")]
    public static void WriteLine(TextWriter self, string value) => throw null!;

    [Writes("self")]
    public static void WriteLine(TextWriter self, bool value) => throw null!;

    [Writes("self")]
    public static void WriteLine(TextWriter self, int value) => throw null!;

    [Writes("self")]
    public static void WriteLine(TextWriter self, long value) => throw null!;

    [Writes("self")]
    public static void WriteLine(TextWriter self, double value) => throw null!;

    [Writes("self")]
    public static void WriteLine(TextWriter self, decimal value) => throw null!;

    [Writes("self")]
    public static void Write(TextWriter self, char[] buffer) => throw null!;

    [Writes("self")]
    public static void Write(TextWriter self, ReadOnlySpan<char> buffer) => throw null!;

    [Writes("self")]
    public static void WriteLine(TextWriter self, char[] buffer) => throw null!;

    [Writes("self")]
    public static void WriteLine(TextWriter self, ReadOnlySpan<char> buffer) => throw null!;

    [Throws(typeof(ArgumentException)), Writes("self")]
    [Requires("index + count <= buffer.Length")]
    public static void Write(
        TextWriter self,
        char[] buffer,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int index,
        [NonNegative, Throws(typeof(ArgumentOutOfRangeException))] int count) => throw null!;

    [Writes("self")]
    public static Task WriteAsync(TextWriter self, string value) => throw null!;

    [Writes("self")]
    public static Task WriteLineAsync(TextWriter self, string value) => throw null!;

    [Writes("self")]
    public static void WriteLine(TextWriter self) => throw null!;

    [Writes("self")]
    public static void Flush(TextWriter self) => throw null!;

    [Writes("self")]
    public static void Dispose(TextWriter self) => throw null!;

    [Writes("self")]
    public static void set_NewLine(TextWriter self, string value) => throw null!;
}
