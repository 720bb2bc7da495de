using Refine.Core.Logic;

namespace Refine.Core.Smt;

/// <summary>
/// All that a solver is told after a fresh start. Which model Z3 finds, and whether its budget lasts, depend on what it was asked before.
/// Here that is known, so each reply is the same in every build, and is remembered under all that led to it.
/// </summary>
/// <param name="send">Nothing else may use the solver until the transcript is given up.</param>
/// <param name="origin">Tells solvers apart. Null if no reply is to come from memory.</param>
internal sealed class Transcript(Func<string, string> send, Fingerprint? origin)
{
    /// <summary>On these problems the older arithmetic solver takes about half the time of the default one.</summary>
    public const string Arithmetic = "(set-option :smt.arith.solver 2)\n";

    private static readonly BoundedCache<string> Replies = new(reply => 2 * reply.Length);

    private readonly Queue<string> _unsent = new();
    private Fingerprint _history = origin ?? default;
    private string _start = "(reset)\n" + Arithmetic;

    /// <summary>From then on all is sent, or the solver might be left in the middle of a problem.</summary>
    private bool _hasSent;

    public static void ForgetReplies() => Replies.Clear();

    public string Send(string commands)
    {
        (commands, _start) = (_start + commands, "");
        _history = _history.With(Fingerprint.Of(commands));
        if (origin is not null && !_hasSent && Replies.Find(_history) is { } known)
        {
            _unsent.Enqueue(commands);
            return known;
        }
        _hasSent = true;
        while (_unsent.Count > 0) send(_unsent.Dequeue());
        return origin is null ? send(commands) : Replies.Keep(_history, send(commands));
    }
}
