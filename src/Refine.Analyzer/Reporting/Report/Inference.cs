using Refine.Core.Horn;

namespace Refine.Analyzer.Reporting.Report;

/// <summary>Says what the solver found for an unknown, in the user's words.</summary>
internal static class Inference
{
    private const int LongestFormula = 400, MostCompared = 24;

    public static string Role(Unknown unknown) => unknown.Kind switch
    {
        UnknownKind.Loop => "Loop invariant",
        UnknownKind.Precondition => "On entry",
        UnknownKind.Postcondition => "On return",
        UnknownKind.State => "Always",
        _ => "Type or predicate argument",
    };

    public static string Show(Term formula) => TermPrinter.Print(formula, forUser: true) is var text && text.Length > LongestFormula ? text.Substring(0, LongestFormula) + "…" : text;

    /// <summary>The solution without the conjuncts that others imply.</summary>
    public static string Solution(Solver solver, Unknown unknown)
    {
        if (unknown.Definitions.Count == 0 || unknown.Conjuncts.Any(candidate => candidate.IsFalse)) return "never reached";
        List<Term> kept = [.. unknown.Conjuncts.GroupBy(candidate => candidate.Op == Op.NonPositive ? candidate[0] - Offset(candidate) : candidate).Select(bounds => bounds.OrderByDescending(Offset).First())];
        if (kept.Count <= MostCompared)
        {
            foreach (var conjunct in kept.OrderByDescending(conjunct => conjunct.Size).ToList())
                if (solver.Implies(unknown.Definitions[0].Entry, kept.FindAll(other => !other.Equals(conjunct)), conjunct)) kept.Remove(conjunct);
        }
        return Show(And(kept));

        static BigInteger Offset(Term candidate) => candidate.Op == Op.NonPositive ? candidate[0].Arguments.Select(part => part.Number).FirstOrDefault(number => number is not null && candidate[0].Op == Op.Sum) ?? 0 : 0;
    }
}
