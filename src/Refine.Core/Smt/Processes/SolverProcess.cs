using System.Text;

namespace Refine.Core.Smt.Processes;

/// <summary>One running solver. After any exception it is out of step and must be disposed of.</summary>
internal sealed class SolverProcess : IDisposable
{
    // This much fits in an empty pipe on every system, so writing it cannot block.
    private const int PipeBytes = 4096;

    private const string Handshake = """
        (push 1)
        (declare-const x Int)
        (assert (> x 0))
        (check-sat)
        (assert (< x 1))
        (check-sat)
        (pop 1)
        """;

    private readonly ChildProcess _child;
    private readonly ReplyReader _replies;
    private readonly SolverLimits _limits;
    private long _requests;

    private SolverProcess(SolverCommand command, SolverLimits limits)
    {
        Command = command;
        _limits = limits;
        _child = new ChildProcess(command);
        _replies = new ReplyReader(_child.Output, limits.ReplyLength);
    }

    public SolverCommand Command { get; }

    public bool HasExited => _replies.Ended && !_replies.Overflowed;

    /// <exception cref="SolverLostException">It does not start, or gets a simple question wrong.</exception>
    public static SolverProcess Start(SolverCommand command, SolverLimits limits)
    {
        var solver = new SolverProcess(command, limits);
        try
        {
            // Skips a banner, and the complaint about the byte order mark that .NET Framework may write first.
            solver.Send("", CancellationToken.None);
            return solver.Send(Transcript.Arithmetic + Handshake, CancellationToken.None) == "sat\nunsat\n"
                ? solver
                : throw new SolverLostException("it answered a test query wrongly");
        }
        catch
        {
            solver.Dispose();
            throw;
        }
    }

    public string Send(string commands, CancellationToken cancellation)
    {
        string marker = $"refine-reply-{++_requests}";
        byte[] request = Encoding.ASCII.GetBytes($"{commands}\n(echo \"{marker}\")\n");
        if (request.Length <= PipeBytes) Write(request);
        else ChildProcess.InBackground(() => Write(request));

        return _replies.ReadUpTo(marker, _limits.Reply, cancellation) ?? throw new SolverLostException(
            _replies.Overflowed ? "it printed without end" :
            _replies.Ended ? _child.DescribeExit() :
            $"it did not answer within {Math.Ceiling(_limits.Reply.TotalSeconds)} s");
    }

    public void Dispose() => _child.Dispose();

    private void Write(byte[] request)
    {
        try
        {
            _child.Input.Write(request, 0, request.Length);
            _child.Input.Flush();
        }
        catch (Exception e) when (ChildProcess.IsBrokenPipe(e))
        {
            // Waiting for the reply finds out why.
        }
    }
}
