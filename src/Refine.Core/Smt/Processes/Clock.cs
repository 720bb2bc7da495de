using System.Diagnostics;

namespace Refine.Core.Smt.Processes;

/// <summary>Time that only moves forward.</summary>
internal static class Clock
{
    private static readonly Stopwatch Watch = Stopwatch.StartNew();

    public static TimeSpan Now => Watch.Elapsed;
}
