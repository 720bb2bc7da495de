using System;

namespace Refine.Specs;

[SpecFor(typeof(Environment))]
public static class EnvironmentSpec
{
    [NoThrow]
    [return: Refine("1 <= v.Length && v.Length <= 2")]
    public static string get_NewLine() => throw null!;

    [NoThrow]
    [return: Positive]
    public static int get_ProcessorCount() => throw null!;

    [NoThrow]
    public static int get_TickCount() => throw null!;

    [NoThrow]
    [return: NonNegative]
    public static long get_TickCount64() => throw null!;

    [NoThrow]
    public static int get_CurrentManagedThreadId() => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length >= 1")]
    public static string[] GetCommandLineArgs() => throw null!;
}
