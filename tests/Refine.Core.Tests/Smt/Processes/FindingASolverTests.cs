using Refine.Core.Smt;
using static Refine.Core.Tests.Smt.Processes.FakeSolvers;

namespace Refine.Core.Tests.Smt.Processes;

public sealed class FindingASolverTests : PoolTest
{
    [LinuxTheory]
    [InlineData("dies", "it exited: out of licences")]
    [InlineData("hangs", "it did not answer within 1 s")]
    [InlineData("babbles", "it printed without end")]
    [InlineData("always-unknown", "it answered a test query wrongly")]
    [InlineData("always-unsat", "it answered a test query wrongly")]
    public void ANamedSolverThatFailsIsAnErrorThoughTheBundledOneWorks(string name, string reason)
    {
        Limits = Limits with { Reply = TimeSpan.FromSeconds(1), ReplyLength = 1 << 16, Retry = TimeSpan.FromMinutes(1) };
        var settings = Fakes.Add(name) with { HostFolder = TestSolver.HostFolder };

        string advice = Advice(settings);

        Assert.Contains($"RefineSolver '{settings.SolverPath}' ({reason})", advice);
        Assert.Equal(advice, Advice(settings));
        AssertEnds(Assert.Single(Fakes.Started));
    }

    [LinuxFact]
    public void ABannerIsNotMistakenForAnAnswer()
    {
        using var solver = Pool.Rent(Fakes.Add("greets"));

        Assert.Equal(ProcessId(solver), Assert.Single(Fakes.Started));
    }

    [LinuxFact]
    public void ASolverInstalledAfterAFailureIsFoundWithoutRestartingTheCompiler()
    {
        Limits = Limits with { Retry = TimeSpan.Zero };
        var settings = new SolverSettings(Path.Combine(Fakes.Folder, "late"), null, null);
        Assert.Contains("cannot run", Advice(settings));
        Fakes.Add("late");

        Eventually(() => Record.Exception(() => Version(settings)) is null, "the solver to be tried again");
    }

    [LinuxFact]
    public void TheBundledLibraryComesBeforePath()
    {
        Fakes.Add("z3");

        Assert.StartsWith("(:version", WithOnlyFakesOnPath(() => Version(TestSolver.Settings)));
        Assert.Empty(Fakes.Started);
    }

    [LinuxFact(needs: "/usr/lib/x86_64-linux-gnu/libz3.so.4")]
    public void TheSystemLibraryStandsInForAMissingBundledOne()
    {
        Fakes.Add("z3");
        foreach (var file in new DirectoryInfo(TestSolver.HostFolder).GetFiles()) file.CopyTo(Path.Combine(Fakes.Folder, file.Name));

        Assert.StartsWith("(:version", WithOnlyFakesOnPath(() => Version(new SolverSettings(null, Fakes.Folder, null))));
        Assert.Empty(Fakes.Started);
    }

    [LinuxFact]
    public void PathStandsInForAMissingHost()
    {
        Fakes.Add("z3");
        using var solver = Pool.Rent(new SolverSettings(null, Fakes.Folder, null));

        Assert.Equal(WithOnlyFakesOnPath(() => ProcessId(solver)), Assert.Single(Fakes.Started));
    }

    [LinuxFact]
    public void WithNoSolverTheAdviceSaysWhatWasTriedAndWhatToInstall()
    {
        string advice = WithOnlyFakesOnPath(() => Advice(new SolverSettings(null, Fakes.Folder, null)));

        Assert.Matches("^Tried the bundled Z3 library .*; the system's Z3 library .*; z3 on PATH .* Install Z3", advice);
    }

    private string Version(SolverSettings settings)
    {
        using var solver = Pool.Rent(settings);
        return solver.Send("(get-info :version)", default);
    }

    private string Advice(SolverSettings settings) => Assert.Throws<SolverUnavailableException>(() => Version(settings)).Message;

    private T WithOnlyFakesOnPath<T>(Func<T> action)
    {
        string? path = Environment.GetEnvironmentVariable("PATH");
        Environment.SetEnvironmentVariable("PATH", Fakes.Folder);
        try
        {
            return action();
        }
        finally
        {
            Environment.SetEnvironmentVariable("PATH", path);
        }
    }
}
