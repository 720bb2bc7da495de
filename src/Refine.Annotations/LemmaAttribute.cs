namespace Refine;

/// <summary>
/// Marks a pure, terminating <c>static void</c> method whose <c>[Ensures]</c> is a theorem and whose body is the proof.
/// </summary>
/// <remarks>Recursion is induction. <c>Proof.Apply</c> uses a lemma without running it.</remarks>
/// <example><code><![CDATA[
/// [Lemma, Ensures("Sum(n) >= n")]
/// public static void SumIsLarge([NonNegative] int n)
/// {
///     if (n > 0) SumIsLarge(n - 1);
/// }
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method)]
public sealed class LemmaAttribute : Attribute;
