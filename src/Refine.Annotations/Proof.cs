using System.Diagnostics;

namespace Refine;

public static class Proof
{
    // Nobody defines this symbol, so the compiler drops each call with its arguments.
    private const string Erased = "REFINE_PROOF_STATEMENTS_ARE_ERASED";

    [Conditional(Erased)]
    public static void Assert(bool predicate)
    {
    }

    [Conditional(Erased)]
    public static void Assert(string predicate)
    {
    }

    [Conditional(Erased)]
    public static void Assume(bool predicate, string reason)
    {
    }

    [Conditional(Erased)]
    public static void Assume(string predicate, string reason)
    {
    }

    [Conditional(Erased)]
    public static void Invariant(bool predicate)
    {
    }

    [Conditional(Erased)]
    public static void Invariant(string predicate)
    {
    }

    [Conditional(Erased)]
    public static void Decreases(params object[] metric)
    {
    }

    [Conditional(Erased)]
    public static void Apply(Action lemma)
    {
    }

    [Conditional(Erased)]
    public static void Apply(string lemma)
    {
    }

    public static bool Implies(bool premise, bool conclusion) => !premise || conclusion;

    public static bool Forall(int from, int to, Func<int, bool> predicate) => !Exists(from, to, i => !predicate(i));

    public static bool Exists(int from, int to, Func<int, bool> predicate)
    {
        for (int i = from; i < to; i++)
        {
            if (predicate(i)) return true;
        }
        return false;
    }
}
