using Refine.Core.Smt;
using static Refine.Core.Tests.Smt.Processes.FakeSolvers;

namespace Refine.Core.Tests.Smt.Processes;

public sealed class LostSolverTests : PoolTest
{
    private static readonly TimeSpan ShortPatience = TimeSpan.FromSeconds(1);

    public LostSolverTests() => Limits = Limits with { Reply = ShortPatience, ReplyLength = 1 << 16 };

    [LinuxTheory]
    [InlineData("(die)", "it exited")]
    [InlineData("(hang)", "it did not answer within 1 s")]
    [InlineData("(babble)", "it printed without end")]
    public void ALostSolverIsEndedAndReplaced(string request, string reason)
    {
        using var solver = Pool.Rent(Fakes.Add());
        int first = ProcessId(solver);

        Assert.Contains(reason, Assert.Throws<SolverLostException>(() => solver.Send(request, default)).Message);
        AssertEnds(first);
        Assert.NotEqual(first, ProcessId(solver));
    }

    [LinuxFact]
    public void AHungWrapperScriptIsEndedWithItsChild()
    {
        using var solver = Pool.Rent(Fakes.Add());

        Assert.Throws<SolverLostException>(() => solver.Send("(hang-in-child)", default));
        Assert.Equal(2, Fakes.Started.Length);
        Assert.All(Fakes.Started, AssertEnds);
    }

    [LinuxFact]
    public void ASolverThatStopsReadingCannotBlockALongRequest()
    {
        using var solver = Pool.Rent(Fakes.Add());

        Assert.Throws<SolverLostException>(() => solver.Send("(hang)\n" + new string(' ', 1 << 20), default));
    }

    [LinuxFact]
    public void ASolverKilledInMidConversationIsReportedThenReplaced()
    {
        using var solver = Pool.Rent(Fakes.Add());
        int first = ProcessId(solver);
        Kill(first);

        Assert.Throws<SolverLostException>(() => ProcessId(solver));
        Assert.NotEqual(first, ProcessId(solver));
    }

    [LinuxFact]
    public void ASolverKilledWhileIdleIsReplacedUnnoticed()
    {
        var settings = Fakes.Add();
        int first;
        using (var solver = Pool.Rent(settings)) first = ProcessId(solver);
        Kill(first);

        using var next = Pool.Rent(settings);
        Assert.NotEqual(first, ProcessId(next));
    }

    [LinuxFact]
    public void ASolverThatKeepsDyingIsGivenUpEvenIfItAnswersInBetween()
    {
        Limits = Limits with { Losses = 3, Retry = TimeSpan.FromMinutes(1) };
        using var solver = Pool.Rent(Fakes.Add());
        for (int loss = 0; loss < Limits.Losses; loss++)
        {
            ProcessId(solver);
            Assert.Throws<SolverLostException>(() => solver.Send("(die)", default));
        }

        Assert.Contains("it kept failing", Assert.Throws<SolverUnavailableException>(() => ProcessId(solver)).Message);
        Assert.Equal(Limits.Losses, Fakes.Started.Length);
    }

    [LinuxFact]
    public void ASolverThatKeepsHangingIsGivenUpOnceItHasWastedEnoughTime()
    {
        Limits = Limits with { Waste = 1.9 * ShortPatience };
        using var solver = Pool.Rent(Fakes.Add());

        Assert.Throws<SolverLostException>(() => solver.Send("(hang)", default));
        Assert.Throws<SolverLostException>(() => solver.Send("(hang)", default));
        Assert.Throws<SolverUnavailableException>(() => solver.Send("(hang)", default));
    }
}
