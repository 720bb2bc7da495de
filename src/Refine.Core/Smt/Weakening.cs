namespace Refine.Core.Smt;

/// <summary>Finds the largest set of goals that all follow from a problem, when each goal's switch is on only as long as the goal is in the set.</summary>
/// <param name="switches">For each goal, the name of its switch or null.</param>
/// <param name="isRationed">Whether its rounds are limited. Their number depends on the models, so that needs a <see cref="Transcript"/>.</param>
internal sealed class Weakening(string problem, IReadOnlyList<string> goals, IReadOnlyList<string?> switches, Budget budget, bool isRationed)
{
    private const int MostTriedAlone = 24, MostWork = 1_000_000;

    /// <param name="isEasyTry">Whether to give up, with null, at the first question that is not easy.</param>
    public bool[]? Run(Func<string, string> send, bool isEasyTry)
    {
        bool[]? holds = [.. goals.Select(_ => true)];
        var (start, steps) = ($"(push)\n{problem}", isEasyTry ? budget.ForEasyInvariants : budget.ForInvariants);
        for (int round = 0; Enumerable.Range(0, goals.Count).Where(i => holds[i]).ToArray() is { Length: > 0 } alive; round++)
        {
            // The goals come likeliest first, and a large problem cannot afford to see each of the others refuted.
            if (isRationed && round * (long)problem.Length > MostWork * budget.Effort && alive.Length > MostTriedAlone)
            {
                foreach (int i in alive.Skip(MostTriedAlone)) holds[i] = false;
                continue;
            }
            string reply = Refute(alive, alive, steps);
            var (answer, values) = (Replies.AnswerIn(reply), Replies.ValuesIn(reply, alive.Length));
            if (answer == Answer.Unsatisfiable) break;
            if (answer == Answer.Unknown) steps = budget.ForEasyInvariants;

            // One model knocks out every goal that it falsifies. Without one, each goal is tried alone, cheaply.
            int[] failed = answer == Answer.Satisfiable ? [.. alive.Where((_, i) => values[i] is { IsZero: true })] : [];
            if (failed.Length == 0 && isEasyTry)
            {
                holds = null;
                break;
            }
            if (failed.Length == 0 && (failed = [.. alive.Where((i, rank) => rank >= MostTriedAlone || Replies.AnswerIn(Refute([i], alive, budget.ForOneCandidate)) != Answer.Unsatisfiable)]).Length == 0) break;
            foreach (int i in failed) holds[i] = false;
        }
        if (start.Length == 0) send("(pop)\n");
        return holds;

        string Refute(int[] asked, int[] alive, int limit)
        {
            string names = string.Join(" ", asked.Select(i => goals[i])), assumed = string.Join(" ", alive.Select(i => switches[i]).OfType<string>());
            (string first, start) = (start, "");
            return send($"{first}(push)\n(assert (and true {assumed}))\n(assert (not (and true {names})))\n{Budget.Check(limit)}(get-value ({names}))\n(pop)\n");
        }
    }
}
