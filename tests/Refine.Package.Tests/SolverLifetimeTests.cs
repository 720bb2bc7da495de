using System.Runtime.Versioning;

namespace Refine.Package.Tests;

[Collection(nameof(Feed)), SupportedOSPlatform("linux")]
public sealed class SolverLifetimeTests(Feed feed)
{
    private const string UseBrokenSolver = "<RefineSolver>./broken-solver.sh</RefineSolver>";

    [LinuxFact]
    public async Task Without_a_usable_solver_there_is_one_error_that_says_what_to_do()
    {
        string code = $"{Snippets.BrokenContract}\n[Verify] {Snippets.Unrefined}";
        string project = feed.Project("NoSolver", code, Snippets.Package, UseBrokenSolver);
        string trace = WriteBrokenSolver(project);

        var build = await Dotnet.BuildAsync(project, []);

        build.AssertReports("error REF090");
        Assert.Matches(@"Tried RefineSolver '.*broken-solver\.sh'.*Install Z3", build.Output);
        Assert.True(File.Exists(trace));
    }

    [LinuxFact]
    public async Task A_project_with_nothing_refined_starts_no_solver()
    {
        string project = feed.Project("NothingRefined", Snippets.Unrefined, Snippets.Package, UseBrokenSolver);
        string trace = WriteBrokenSolver(project);

        (await Dotnet.BuildAsync(project, [])).AssertReports();

        Assert.False(File.Exists(trace));
    }

    [LinuxFact]
    public async Task No_solver_outlives_the_compiler()
    {
        // The workspace tests load the package into this process, which keeps a solver of its own.
        string[] others = [.. RunningSolvers()];
        bool IsASolverRunning() => RunningSolvers().Except(others).Any();

        var build = Dotnet.BuildAsync(feed.Project("Lifetime", Snippets.BrokenContract, Snippets.Package), []);
        bool wasSeen = false;
        while (!build.IsCompleted && !(wasSeen = IsASolverRunning())) await Task.Delay(20);
        (await build).AssertReports("Lifetime.cs:6 error REF001");

        // A solver leaves when it sees its input close, which takes a moment. An idle one would stay for minutes.
        for (int waits = 0; waits < 300 && IsASolverRunning(); waits++) await Task.Delay(100);

        Assert.True(wasSeen, "The bundled solver never ran.");
        Assert.False(IsASolverRunning());
    }

    /// <summary>Returns the file that the solver creates when it is started.</summary>
    private static string WriteBrokenSolver(string project)
    {
        string script = Path.Combine(project, "broken-solver.sh");
        File.WriteAllText(script, "#!/bin/sh\ntouch \"$0.started\"\nexit 1\n");
        File.SetUnixFileMode(script, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return $"{script}.started";
    }

    private IEnumerable<string> RunningSolvers() => Directory.EnumerateDirectories("/proc").Where(folder => char.IsAsciiDigit(Path.GetFileName(folder)[0]))
        .Where(process => CommandLineOf(process) is var command && command.Contains(feed.Root, StringComparison.Ordinal) && command.Contains("Refine.SolverHost.dll", StringComparison.Ordinal));

    private static string CommandLineOf(string process)
    {
        try
        {
            return File.ReadAllText(Path.Combine(process, "cmdline"));
        }
        catch (Exception ended) when (ended is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
