using System.Text;
using Refine.Core.Logic;

namespace Refine.Core.Smt;

public enum Answer { Unsatisfiable, Satisfiable, Unknown }

/// <param name="Text">Declarations and assertions in SMT-LIB.</param>
public sealed record Problem(string Text, bool IsLinear);

/// <summary>
/// Puts problems to a solver so that the answers are the same in every build. A fresh start costs as much as many easy problems, so those
/// are asked in whatever state the solver is in, and remembered by content. From the first one that is not, a topic has a <see cref="Transcript"/>.
/// </summary>
public sealed class Conversation(ISolver solver, Budget budget, CancellationToken cancellation)
{
    /// <summary>A longer problem takes so long that a fresh start costs little beside it.</summary>
    private const int LongestEasy = 25_000;

    /// <summary>Without these the model speaks of other relations than the given ones, or has quantifiers.</summary>
    private const string WholeRelations = "(set-option :fp.xform.slice false)\n(set-option :fp.xform.inline_linear false)\n(set-option :fp.xform.inline_eager false)\n";

    /// <summary>It is slower than <see cref="Transcript.Arithmetic"/>, but far better with products.</summary>
    private const string WithNewerArithmetic = "check-sat-using (using-params smt :arith.solver 6)";

    private static readonly BoundedCache<object> Remembered = new(answer => (answer as bool[])?.Length ?? 0);

    private Transcript? _topic;

    public Budget Budget => budget;

    /// <summary>Receives all that is said, if set. Nothing then comes from memory.</summary>
    public StringBuilder? Log { get; init; }

    /// <summary>Tells solvers apart, so that one's answers are not taken for another's.</summary>
    public string SolverName { get; init; } = "";

    /// <summary>Whether a problem went unanswered because the solver died or hung.</summary>
    public bool HasLostAnswer { get; private set; }

    private Fingerprint? Origin => Log is null ? Fingerprint.Of(SolverName) : null;

    public static void ForgetAnswers()
    {
        Remembered.Clear();
        Transcript.ForgetReplies();
    }

    /// <summary>What comes next does not depend on what was asked so far, and so is still remembered after an edit to that.</summary>
    public void ChangeTopic() => _topic = null;

    /// <param name="isSecondTry">Whether a cheaper form of it has been answered.</param>
    public Answer Solve(Problem problem, bool isSecondTry = false)
    {
        int steps = isSecondTry ? budget.ForSecondTry : budget.Full;
        return Ask<object>(Fingerprint.Of(problem.Text).With((ulong)steps).With(budget.IsThrifty ? 1UL : 0UL).With(problem.IsLinear ? 1UL : 0UL), problem.Text.Length, (send, isEasyTry) =>
        {
            if (!isEasyTry && problem.IsLinear && !budget.IsThrifty) return DecideEitherWay(send, problem.Text, steps);
            return Decide(send, problem.Text, isEasyTry ? budget.Easy : steps, CommandFor(problem)) is var answer && answer == Answer.Unknown && isEasyTry ? null : answer;
        }) as Answer? ?? Answer.Unknown;
    }

    /// <summary>The values of some terms in a solution of a problem; none if there is no solution.</summary>
    public IReadOnlyList<BigInteger?> ValuesIn(Problem problem, IReadOnlyList<string> wanted) =>
        wanted.Count > 0 && !(budget.IsThrifty && problem.Text.Length > LongestEasy)
        && OnTopic(send => send($"(push)\n{problem.Text}{Budget.Check(budget.ForModel, CommandFor(problem))}(get-value ({string.Join(" ", wanted)}))\n(pop)\n")) is { } reply && Replies.AnswerIn(reply) == Answer.Satisfiable
            ? Replies.ValuesIn(reply, wanted.Count) : [];

    /// <inheritdoc cref="Weakening"/>
    public bool[] Weaken(string problem, IReadOnlyList<string> goals, IReadOnlyList<string?> switches) =>
        Ask(Fingerprint.Of(problem).With(Fingerprint.Of(string.Join(" ", goals.Concat(switches)))).With((ulong)budget.ForInvariants), problem.Length, new Weakening(problem, goals, switches, budget, isRationed: !MayBeEasy(problem.Length)).Run) ?? new bool[goals.Count];

    /// <summary>Whether some relations meet all the clauses. The Horn engine mostly answers at once or not at all, and its answer is taken only if it passes a check.</summary>
    public bool CanMeet(HornProblem problem) => OnTopic<object>(send =>
    {
        string reply = send($"{WholeRelations}(push)\n{problem}{Budget.Check(budget.ForHornEngine, "check-sat-using horn")}(get-model)\n(pop)\n");
        return Replies.AnswerIn(reply) == Answer.Satisfiable && problem.Checks(reply)?.All(check => Decide(send, check, budget.Full, WithNewerArithmetic) == Answer.Unsatisfiable) == true;
    }) is true;

    private static string CommandFor(Problem problem) => problem.IsLinear ? "check-sat" : WithNewerArithmetic;

    private static Answer Decide(Func<string, string> send, string problem, int steps, string command) => Replies.AnswerIn(send($"(push)\n{problem}{Budget.Check(steps, command)}(pop)\n"));

    private static Answer DecideEitherWay(Func<string, string> send, string problem, int steps)
    {
        string reply = send($"(push)\n{problem}{Budget.Check(steps)}");

        // After an error some assertion may be missing, so only a plain "unknown" earns the second try.
        if (reply.Trim() == "unknown") return Replies.AnswerIn(send($"{Budget.Check(steps, WithNewerArithmetic)}(pop)\n"));
        send("(pop)\n");
        return Replies.AnswerIn(reply);
    }

    private bool MayBeEasy(int length) => length <= LongestEasy && budget.HasEasyTry;

    /// <param name="ask">Is told whether this is the easy try, which may give up with null.</param>
    private T? Ask<T>(Fingerprint question, int length, Func<Func<string, string>, bool, T?> ask) where T : class
    {
        if (_topic is not null || !MayBeEasy(length)) return OnTopic(send => ask(send, false));
        var key = Origin?.With(question).With((ulong)budget.Full);
        if (key is not null && Remembered.Find(key.Value) is T known) return known;

        // Whether the easy try fails can differ between builds, so it must not decide where the topic's transcript starts.
        var answer = Persist(() => ask(Send, true) ?? ask(new Transcript(Send, null).Send, false));
        if (key is not null && answer is not null) Remembered.Keep(key.Value, answer);
        return answer;
    }

    private T? OnTopic<T>(Func<Func<string, string>, T?> ask) where T : class => Persist(() => ask((_topic ??= new(Send, Origin)).Send));

    /// <summary>Null if the solver is lost twice. The first one may have been killed from outside.</summary>
    private T? Persist<T>(Func<T?> ask) where T : class
    {
        for (int attempt = 0; attempt < 2; attempt++)
        {
            try
            {
                return ask();
            }
            catch (SolverLostException)
            {
                _topic = null;
            }
        }
        HasLostAnswer = true;
        return null;
    }

    private string Send(string commands)
    {
        string reply = solver.Send(commands, cancellation);
        Log?.Append(commands).Append("; ").Append(reply.Trim().Replace("\n", "\n; ")).Append('\n');
        return reply;
    }
}
