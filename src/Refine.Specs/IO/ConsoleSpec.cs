using System;
using System.IO;

namespace Refine.Specs;

[SpecFor(typeof(Console))]
public static class ConsoleSpec
{
    public static void Write(char value) => throw null!;

    public static void Write(string value) => throw null!;

    public static void Write(bool value) => throw null!;

    public static void Write(int value) => throw null!;

    public static void Write(uint value) => throw null!;

    public static void Write(long value) => throw null!;

    public static void Write(ulong value) => throw null!;

    public static void Write(float value) => throw null!;

    public static void Write(double value) => throw null!;

    public static void Write(decimal value) => throw null!;

    public static void WriteLine(char value) => throw null!;

    public static void WriteLine(string value) => throw null!;

    public static void WriteLine(bool value) => throw null!;

    public static void WriteLine(int value) => throw null!;

    public static void WriteLine(uint value) => throw null!;

    public static void WriteLine(long value) => throw null!;

    public static void WriteLine(ulong value) => throw null!;

    public static void WriteLine(float value) => throw null!;

    public static void WriteLine(double value) => throw null!;

    public static void WriteLine(decimal value) => throw null!;

    public static void WriteLine() => throw null!;

    public static string ReadLine() => throw null!;

    public static TextWriter get_Out() => throw null!;

    public static TextWriter get_Error() => throw null!;
}
