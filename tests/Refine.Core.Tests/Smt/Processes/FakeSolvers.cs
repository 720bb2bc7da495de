using System.Diagnostics;
using System.Globalization;
using Refine.Core.Smt;

namespace Refine.Core.Tests.Smt.Processes;

/// <summary>A temporary folder of solvers played by <c>fake-solver.sh</c>, and a record of those that were started.</summary>
internal sealed class FakeSolvers : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("refine fakes #").FullName;

    /// <summary>Process ids, oldest first.</summary>
    public int[] Started => File.Exists(Log) ? [.. File.ReadAllLines(Log).Select(ParseId)] : [];

    private string Log => Path.Combine(Folder, "started");

    // A link, not a copy: a script cannot be run while a process forked elsewhere still has it open for writing.
    public SolverSettings Add(string name = "works") => new(
        File.CreateSymbolicLink(Path.Combine(Folder, name), Path.Combine(AppContext.BaseDirectory, "fake-solver.sh")).FullName,
        HostFolder: null,
        DotnetPath: null);

    public static int ProcessId(ISolver solver) => ParseId(solver.Send("(id)", default));

    public static void Kill(int id)
    {
        using var process = Process.GetProcessById(id);
        process.Kill();
        AssertEnds(id);
    }

    public static void AssertEnds(int id) => Eventually(() => !IsRunning(id), $"process {id} to end");

    public static void Eventually(Func<bool> condition, string what) =>
        Assert.True(SpinWait.SpinUntil(condition, TimeSpan.FromSeconds(20)), $"Waited in vain for {what}.");

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static int ParseId(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static bool IsRunning(int id)
    {
        try
        {
            // An orphan stays listed as a zombie in a container whose first process does not reap.
            return !File.ReadAllText($"/proc/{id}/stat").Contains(") Z ", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return false;
        }
    }
}
