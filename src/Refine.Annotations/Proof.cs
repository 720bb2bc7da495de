using System.Diagnostics;

namespace Refine;

/// <summary>Statements and quantifiers that guide the analyzer.</summary>
/// <remarks>
/// The statements are erased from the compiled program, arguments included. Their string forms are for what a C# lambda
/// cannot capture: spans, <c>ref</c> parameters and a struct's fields.
/// </remarks>
/// <example><code><![CDATA[
/// Proof.Assert(low <= high);
/// ]]></code></example>
public static class Proof
{
    // Nobody defines this symbol, so the compiler drops each call with its arguments.
    private const string Erased = "REFINE_PROOF_STATEMENTS_ARE_ERASED";

    /// <summary>Proves a predicate at this point.</summary>
    /// <param name="predicate">A boolean expression with no side effect.</param>
    /// <example><code><![CDATA[
    /// int middle = low + (high - low) / 2;
    /// Proof.Assert(low <= middle && middle <= high);
    /// ]]></code></example>
    [Conditional(Erased)]
    public static void Assert(bool predicate)
    {
    }

    /// <summary>Proves a predicate at this point.</summary>
    /// <param name="predicate">A C# boolean expression, as text.</param>
    /// <example><code><![CDATA[
    /// span.Clear();
    /// Proof.Assert("Forall(0, span.Length, i => span[i] == 0)");
    /// ]]></code></example>
    [Conditional(Erased)]
    public static void Assert(string predicate)
    {
    }

    /// <summary>Trusts a predicate from this point on, without proof.</summary>
    /// <param name="predicate">A boolean expression with no side effect.</param>
    /// <param name="reason">Why it is true, for the reader.</param>
    /// <example><code><![CDATA[
    /// Proof.Assume(port > 0, "The settings were validated at start-up.");
    /// ]]></code></example>
    [Conditional(Erased)]
    public static void Assume(bool predicate, string reason)
    {
    }

    /// <summary>Trusts a predicate from this point on, without proof.</summary>
    /// <param name="predicate">A C# boolean expression, as text.</param>
    /// <param name="reason">Why it is true, for the reader.</param>
    /// <example><code><![CDATA[
    /// Proof.Assume("digits.All(c => char.IsAsciiDigit(c))", "The lexer accepts only digits here.");
    /// ]]></code></example>
    [Conditional(Erased)]
    public static void Assume(string predicate, string reason)
    {
    }

    /// <summary>Written first in a loop's body, proves a predicate at the loop's test, on entry and after each round.</summary>
    /// <param name="predicate">A boolean expression with no side effect.</param>
    /// <example><code><![CDATA[
    /// for (int i = 0; i < items.Length; i++)
    /// {
    ///     Proof.Invariant(Proof.Forall(0, i, k => items[k] == 0));
    ///     items[i] = 0;
    /// }
    /// ]]></code></example>
    [Conditional(Erased)]
    public static void Invariant(bool predicate)
    {
    }

    /// <summary>Written first in a loop's body, proves a predicate at the loop's test, on entry and after each round.</summary>
    /// <param name="predicate">A C# boolean expression, as text.</param>
    /// <example><code><![CDATA[
    /// for (int i = 0; i < span.Length; i++)
    /// {
    ///     Proof.Invariant("Forall(0, i, k => span[k] == 0)");
    ///     span[i] = 0;
    /// }
    /// ]]></code></example>
    [Conditional(Erased)]
    public static void Invariant(string predicate)
    {
    }

    /// <summary>Written first in a loop's body, gives the metric that each round makes smaller.</summary>
    /// <param name="metric">Expressions compared in order, each an integer that is at least 0 or a value of a data type.</param>
    /// <example><code><![CDATA[
    /// while (low < high)
    /// {
    ///     Proof.Decreases(high - low);
    ///     low++;
    /// }
    /// ]]></code></example>
    [Conditional(Erased)]
    public static void Decreases(params object[] metric)
    {
    }

    /// <summary>Proves a lemma's preconditions and learns its theorem, without running it.</summary>
    /// <param name="lemma">A lambda that calls a method marked <c>[Lemma]</c>.</param>
    /// <example><code><![CDATA[
    /// Proof.Apply(() => SumIsLarge(n));
    /// ]]></code></example>
    [Conditional(Erased)]
    public static void Apply(Action lemma)
    {
    }

    /// <summary>Proves a lemma's preconditions and learns its theorem, without running it.</summary>
    /// <param name="lemma">A call of a method marked <c>[Lemma]</c>, as text.</param>
    /// <example><code><![CDATA[
    /// Proof.Apply("SumIsLarge(span.Length)");
    /// ]]></code></example>
    [Conditional(Erased)]
    public static void Apply(string lemma)
    {
    }

    /// <summary>True unless the premise is true and the conclusion false.</summary>
    /// <param name="premise">The condition under which the conclusion is claimed.</param>
    /// <param name="conclusion">The claim. In a predicate it is evaluated only if the premise is true.</param>
    /// <example><code><![CDATA[
    /// Proof.Assert(Proof.Implies(found, index >= 0));
    /// ]]></code></example>
    public static bool Implies(bool premise, bool conclusion) => !premise || conclusion;

    /// <summary>True if every integer in a range satisfies a predicate, and so for an empty range.</summary>
    /// <param name="from">The first integer.</param>
    /// <param name="to">The end of the range, not included.</param>
    /// <param name="predicate">The test for one integer.</param>
    /// <example><code><![CDATA[
    /// Proof.Assert(Proof.Forall(1, items.Length, i => items[i - 1] <= items[i]));
    /// ]]></code></example>
    public static bool Forall(int from, int to, Func<int, bool> predicate) => !Exists(from, to, i => !predicate(i));

    /// <summary>True if some integer in a range satisfies a predicate.</summary>
    /// <param name="from">The first integer.</param>
    /// <param name="to">The end of the range, not included.</param>
    /// <param name="predicate">The test for one integer.</param>
    /// <example><code><![CDATA[
    /// Proof.Assert(Proof.Exists(0, items.Length, i => items[i] == largest));
    /// ]]></code></example>
    public static bool Exists(int from, int to, Func<int, bool> predicate)
    {
        for (int i = from; i < to; i++)
        {
            if (predicate(i)) return true;
        }
        return false;
    }
}
