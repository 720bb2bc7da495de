using static Refine.Core.Tests.Smt.Processes.FakeSolvers;

namespace Refine.Core.Tests.Smt.Processes;

public sealed class PoolingTests : PoolTest
{
    [LinuxFact]
    public void RentingTakesNoProcessUntilTheFirstRequest()
    {
        Limits = Limits with { Processes = 1 };
        var settings = Fakes.Add();
        using var unused = Pool.Rent(settings);
        using var used = Pool.Rent(settings);

        Assert.Equal(ProcessId(used), Assert.Single(Fakes.Started));
    }

    [LinuxFact]
    public void AReturnedProcessServesTheNextCaller()
    {
        var settings = Fakes.Add();
        int first;
        using (var solver = Pool.Rent(settings)) first = ProcessId(solver);

        using var next = Pool.Rent(settings);
        Assert.Equal(first, ProcessId(next));
    }

    [LinuxFact]
    public void WarmingStartsOneProcessWhichTheFirstCallerGets()
    {
        var settings = Fakes.Add();
        Pool.Warm(settings);
        Pool.Warm(settings);
        Eventually(() => Fakes.Started.Length > 0, "a solver to start");

        using var solver = Pool.Rent(settings);
        Assert.Equal(ProcessId(solver), Assert.Single(Fakes.Started));
    }

    [LinuxFact]
    public async Task ManyCallersShareABoundedNumberOfProcesses()
    {
        var settings = Fakes.Add();
        var pool = Pool;
        await Task.WhenAll(Enumerable.Range(0, 200).Select(caller => Task.Run(() =>
        {
            using var solver = pool.Rent(settings);
            Assert.Equal($"{caller}\n", solver.Send($"(echo \"{caller}\")", default));
        })));

        Assert.InRange(Fakes.Started.Length, 1, Limits.Processes);
    }

    [LinuxFact]
    public void AnIdleProcessMakesRoomForOtherSettings()
    {
        Limits = Limits with { Processes = 1 };
        int first;
        using (var solver = Pool.Rent(Fakes.Add("one"))) first = ProcessId(solver);

        using var other = Pool.Rent(Fakes.Add("another"));
        Assert.NotEqual(first, ProcessId(other));
        AssertEnds(first);
    }

    [LinuxFact]
    public void AnIdleProcessIsClosed()
    {
        Limits = Limits with { Idle = TimeSpan.FromMilliseconds(50) };
        int id;
        using (var solver = Pool.Rent(Fakes.Add())) id = ProcessId(solver);

        AssertEnds(id);
    }
}
