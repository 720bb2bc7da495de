using System.Diagnostics;
using Refine.Core.Smt;
using Refine.Core.Smt.Processes;

namespace Refine.Core.Tests.Smt.Processes;

public sealed class SolverHostTests : PoolTest
{
    [Fact]
    public void AConversationKeepsItsStateBetweenRequests()
    {
        using var solver = SolverPool.Rent(TestSolver.Settings);

        Assert.Equal("", solver.Send("(push 1)(declare-const x Int)(assert (= (* 2 x) 14))", default));
        Assert.Equal("sat\n((x 7))\n", solver.Send("(check-sat)(get-value (x))", default));
        Assert.Equal("unsat\n", solver.Send("(assert (< x 7))(check-sat)(pop 1)", default));
    }

    [Theory]
    [InlineData("(assert undeclared)")]
    [InlineData("(assert (and true")]
    [InlineData("(assert \"unclosed)")]
    [InlineData("(get-value (1))")]
    public void AnErrorIsAReplyAndTheNextOneIsInStep(string faulty)
    {
        using var solver = Pool.Rent(TestSolver.Settings);

        Assert.StartsWith("(error", solver.Send(faulty, default));
        Assert.Equal("sat\n", solver.Send("(check-sat)", default));
    }

    [Fact]
    public void RequestsAndRepliesMayBeLargerThanAPipe()
    {
        string[] names = [.. Enumerable.Range(0, 10_000).Select(i => $"variable{i}")];
        using var solver = Pool.Rent(TestSolver.Settings);

        string declarations = string.Concat(names.Select(name => $"(declare-const {name} Bool)\n"));
        string reply = solver.Send($"{declarations}(check-sat)(get-value ({string.Join(' ', names)}))", default);

        Assert.Equal(1 + names.Length, reply.Count(c => c == '\n'));
    }

    [Fact]
    public void ASpentBudgetLeavesTheSolverUsable()
    {
        using var solver = Pool.Rent(TestSolver.Settings);

        Assert.Equal("unknown\n", solver.Send($"(push 1){Pigeonholes()}(set-option :rlimit 100000)(check-sat)", default));
        Assert.Equal("unsat\n", solver.Send("(set-option :rlimit 0)(pop 1)(assert false)(check-sat)", default));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheHostExitsWhenItsInputCloses(bool inMidQuery)
    {
        var command = SolverCommand.For(TestSolver.Settings)[0];
        using var host = Process.Start(
            new ProcessStartInfo(command.File, command.Arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        try
        {
            host.StandardInput.WriteLine("(echo \"ready\")");
            Assert.Equal("ready", host.StandardOutput.ReadLine());
            if (inMidQuery) host.StandardInput.WriteLine($"{Pigeonholes()}(check-sat)\n(echo \"done\")");
            host.StandardInput.Close();

            Assert.True(host.WaitForExit(TimeSpan.FromSeconds(10)));
            Assert.Equal("", host.StandardOutput.ReadToEnd());
        }
        finally
        {
            host.Kill();
        }
    }

    /// <summary>More pigeons than holes, which takes a solver exponential time to refute.</summary>
    private static string Pigeonholes()
    {
        string[] pigeons = [.. Enumerable.Range(0, 30).Select(i => $"p{i}")];
        return string.Concat(pigeons.Select(p => $"(declare-const {p} Int)(assert (< 0 {p} {pigeons.Length}))"))
            + $"(assert (distinct {string.Join(' ', pigeons)}))";
    }
}
