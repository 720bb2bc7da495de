using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using Refine.Core.Logic;

namespace Refine.Core.Smt;

public enum Answer { Unsatisfiable, Satisfiable, Unknown }

/// <summary>Puts problems to a solver, within a budget of work, and remembers the answers by content.</summary>
/// <param name="effort">A factor on the budget.</param>
public sealed class Conversation(ISolver solver, double effort, CancellationToken cancellation)
{
    private const int Budget = 500_000, MostTriedAlone = 24, WorkToWeaken = 1_000_000, MostRemembered = 200_000;

    /// <summary>What is answered within these shares of the budget is worth no fresh start.</summary>
    private const double EasyShare = 0.1, WeakeningShare = 0.3, ThriftyShare = 0.2;

    /// <summary>A longer problem takes so long that a fresh start costs little beside it.</summary>
    private const int LongestEasy = 25_000;

    /// <summary>The Horn engine mostly answers at once or not at all.</summary>
    private const double HornShare = 0.3;

    /// <summary>Without these the model speaks of other relations than the given ones, or has quantifiers.</summary>
    private const string WholeRelations = "(set-option :fp.xform.slice false)\n(set-option :fp.xform.inline_linear false)\n(set-option :fp.xform.inline_eager false)\n";

    private static readonly ConcurrentDictionary<Fingerprint, object> Remembered = new();

    public double Effort => effort;

    /// <summary>Whether invariants, models and second tries get only a share of the budget, and long problems no model.</summary>
    public bool IsThrifty { get; set; }

    /// <summary>Receives all that is said, if set.</summary>
    public StringBuilder? Log { get; init; }

    /// <summary>Tells solvers apart, so that one's answers are not taken for another's.</summary>
    public string SolverName { get; init; } = "";

    /// <summary>Whether the solver died or hung during the last problem.</summary>
    public bool WasLost { get; private set; }

    public static void ForgetAnswers() => Remembered.Clear();

    /// <summary>Solves a problem, and gives the values of some terms if it has a solution.</summary>
    /// <param name="isSecondTry">Whether a cheaper form of it has been answered.</param>
    public (Answer Answer, IReadOnlyList<BigInteger?> Values) Solve(string problem, IReadOnlyList<string> wanted, bool isSecondTry = false) =>
        Recall<(Answer, IReadOnlyList<BigInteger?>)>(problem + string.Join(" ", wanted) + (isSecondTry && IsThrifty ? "?" : ""), (Answer.Unknown, []), () =>
        {
            if (wanted.Count > 0 && IsThrifty && problem.Length > LongestEasy) return (Answer.Unknown, []);
            if (wanted.Count == 0 && problem.Length <= LongestEasy && Replies.AnswerIn(Send($"(push)\n{problem}{Check(EasyShare)}(pop)\n")) is not Answer.Unknown and var easy) return (easy, []);

            // A model, and whether the budget lasts, depend on what the solver was asked before, unless it starts afresh.
            string reply = Send($"(reset)\n(push)\n{problem}{Check(!IsThrifty ? 1 : isSecondTry ? ThriftyShare : wanted.Count > 0 ? WeakeningShare : 1)}{(wanted.Count == 0 ? "" : $"(get-value ({string.Join(" ", wanted)}))\n")}(pop)\n");
            return (Replies.AnswerIn(reply), Replies.ValuesIn(reply, wanted.Count));
        });

    /// <summary>The largest set of goals that all follow from the problem, when each goal's switch is on only as long as the goal is in the set.</summary>
    /// <param name="switches">For each goal, the name of its switch or null.</param>
    public bool[] Weaken(string problem, IReadOnlyList<string> goals, IReadOnlyList<string?> switches) =>
        Recall(problem + string.Join(" ", goals.Concat(switches)), new bool[goals.Count], () =>
        {
            bool[] holds = [.. goals.Select(_ => true)];
            var (isAfresh, isInVain) = (problem.Length > LongestEasy, IsThrifty);
            string start = $"{(isAfresh ? "(reset)\n" : "")}(push)\n{problem}";
            for (int round = 0; Enumerable.Range(0, goals.Count).Where(i => holds[i]).ToArray() is { Length: > 0 } alive; round++)
            {
                // The goals come likeliest first, and a large problem cannot afford to see each of the others refuted.
                if (round * (long)problem.Length > WorkToWeaken * effort && alive.Length > MostTriedAlone)
                {
                    foreach (int i in alive.Skip(MostTriedAlone)) holds[i] = false;
                    continue;
                }
                string reply = Refute(alive, alive, isAfresh && !isInVain ? 1 : WeakeningShare);
                if (Replies.AnswerIn(reply) == Answer.Unknown && !isAfresh)
                {
                    (start, isAfresh) = ($"(reset)\n(push)\n{problem}", true);
                    reply = Refute(alive, alive, isInVain ? WeakeningShare : 1);
                }
                start = "";
                var (answer, values) = (Replies.AnswerIn(reply), Replies.ValuesIn(reply, alive.Length));
                if (answer == Answer.Unsatisfiable) break;
                isInVain |= answer == Answer.Unknown;

                // One model knocks out every goal that it falsifies. Without one, each goal is tried alone, cheaply.
                int[] failed = answer == Answer.Satisfiable ? [.. alive.Where((_, i) => values[i] is { IsZero: true })] : [];
                if (failed.Length == 0 && (failed = [.. alive.Where((i, rank) => rank >= MostTriedAlone || Replies.AnswerIn(Refute([i], alive, 0.04)) != Answer.Unsatisfiable)]).Length == 0) break;
                foreach (int i in failed) holds[i] = false;
            }
            if (start.Length == 0) Send("(pop)\n");
            return holds;

            string Refute(int[] asked, int[] alive, double share)
            {
                string names = string.Join(" ", asked.Select(i => goals[i])), assumed = string.Join(" ", alive.Select(i => switches[i]).OfType<string>());
                return Send($"{start}(push)\n(assert (and true {assumed}))\n(assert (not (and true {names})))\n{Check(share)}(get-value ({names}))\n(pop)\n");
            }
        });

    /// <summary>Whether some relations meet all the clauses. The engine's answer is taken only if it passes a check.</summary>
    public bool CanMeet(HornProblem problem) => problem.ToString() is var text && Recall(text, false, () =>
    {
        string reply = Send($"{WholeRelations}(push)\n{text}{Check(HornShare, "check-sat-using horn")}(get-model)\n(pop)\n");
        return Replies.AnswerIn(reply) == Answer.Satisfiable && problem.Checks(reply)?.All(check => Replies.AnswerIn(Send($"(push)\n{check}{Check(1)}(pop)\n")) == Answer.Unsatisfiable) == true;
    });

    private string Check(double share, string command = "check-sat") =>
        $"(set-option :rlimit {Math.Max(1, Math.Min(int.MaxValue, (long)(Budget * effort * share))).ToString(CultureInfo.InvariantCulture)})\n({command})\n(set-option :rlimit 0)\n";

    private T Recall<T>(string question, T lost, Func<T> ask) where T : notnull
    {
        WasLost = false;
        var key = Fingerprint.Of(question).With(Fingerprint.Of(SolverName)).With((ulong)(effort * 1e6)).With(IsThrifty ? 1UL : 0UL);
        if (Log is null && Remembered.TryGetValue(key, out object? known) && known is T answer) return answer;
        for (int attempt = 0; attempt < 2; attempt++)
        {
            try
            {
                answer = ask();
                if (Remembered.Count > MostRemembered) Remembered.Clear();
                Remembered[key] = answer;
                return answer;
            }
            catch (SolverLostException)
            {
                // Once more with a new process: the old one may have been killed from outside.
            }
        }
        WasLost = true;
        return lost;
    }

    private string Send(string commands)
    {
        string reply = solver.Send(commands, cancellation);
        Log?.Append(commands).Append("; ").Append(reply.Trim().Replace("\n", "\n; ")).Append('\n');
        return reply;
    }
}
