using System.Diagnostics;

namespace Refine.Benchmarks;

/// <param name="ExitCode">Null if it was stopped at its limit.</param>
/// <param name="PeakBytes">The most that it and its children had resident together. Children are seen on Linux only.</param>
internal sealed record Finished(double Seconds, int? ExitCode, string Output, long PeakBytes);

internal static class Command
{
    public static Process Start(string file, IEnumerable<string> arguments) => Process.Start(new ProcessStartInfo(file, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;

    public static Finished Run(string file, IEnumerable<string> arguments, TimeSpan limit)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(file, arguments);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(200))
        {
            peak = Math.Max(peak, ResidentBytes(process.Id));
            if (clock.Elapsed < limit) continue;
            process.Kill(entireProcessTree: true);
            return new(clock.Elapsed.TotalSeconds, null, "", peak);
        }
        return new(clock.Elapsed.TotalSeconds, process.ExitCode, output.Result + errors.Result, peak);
    }

    private static long ResidentBytes(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            var lists = OperatingSystem.IsLinux() ? Directory.GetDirectories($"/proc/{id}/task").Select(thread => Path.Combine(thread, "children")).Where(File.Exists) : [];
            return process.WorkingSet64 + lists.SelectMany(list => File.ReadAllText(list).Split(' ', StringSplitOptions.RemoveEmptyEntries)).Select(int.Parse).Sum(ResidentBytes);
        }
        catch (Exception ended) when (ended is ArgumentException or InvalidOperationException or IOException)
        {
            return 0;
        }
    }
}
