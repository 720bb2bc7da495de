using System.Diagnostics;
using Refine.Core.Smt;
using static Refine.Core.Tests.Smt.Processes.FakeSolvers;

namespace Refine.Core.Tests.Smt.Processes;

public sealed class CancellationTests : PoolTest
{
    [LinuxFact]
    public void CancellingARequestEndsItsSolverPromptly()
    {
        using var solver = Pool.Rent(Fakes.Add());

        // The best of several, since a busy machine can delay any one thread.
        var fastest = Enumerable.Range(0, 5).Min(_ =>
        {
            int id = ProcessId(solver);
            var delay = TimeToCancel(solver, "(hang)");
            AssertEnds(id);
            return delay;
        });

        Assert.InRange(fastest.TotalMilliseconds, 0, 100);
    }

    [LinuxFact]
    public void CancellingDuringAStartLeavesTheSolverForTheNextRequest()
    {
        using var solver = Pool.Rent(Fakes.Add("slow"));

        Assert.InRange(TimeToCancel(solver, "(id)").TotalSeconds, 0, 1);
        Assert.Equal(ProcessId(solver), Assert.Single(Fakes.Started));
    }

    [LinuxFact]
    public void WaitingForAFreeSolverCanBeCancelled()
    {
        Limits = Limits with { Processes = 1 };
        var settings = Fakes.Add();
        using var holder = Pool.Rent(settings);
        using var waiter = Pool.Rent(settings);
        int held = ProcessId(holder);

        Assert.InRange(TimeToCancel(waiter, "(id)").TotalSeconds, 0, 1);
        Assert.Equal(held, ProcessId(holder));
    }

    [LinuxFact]
    public void CancellationsAreNotHeldAgainstTheSolver()
    {
        Limits = Limits with { Losses = 1 };
        using var solver = Pool.Rent(Fakes.Add());
        int first = ProcessId(solver);
        TimeToCancel(solver, "(hang)");

        Assert.NotEqual(first, ProcessId(solver));
    }

    private static TimeSpan TimeToCancel(ISolver solver, string request)
    {
        using var cancellation = new CancellationTokenSource();
        var sinceCancelled = new Stopwatch();
        var canceller = new Thread(() =>
        {
            Thread.Sleep(100);
            sinceCancelled.Start();
            cancellation.Cancel();
        });
        canceller.Start();
        Assert.ThrowsAny<OperationCanceledException>(() => solver.Send(request, cancellation.Token));
        canceller.Join();
        return sinceCancelled.Elapsed;
    }
}
