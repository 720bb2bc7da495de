namespace Refine;

/// <summary>Checks that every loop and recursion in this member or type ends.</summary>
/// <remarks>Where no metric can be inferred, give one with <c>[Decreases]</c> or <c>Proof.Decreases</c>.</remarks>
/// <example><code><![CDATA[
/// [Terminates]
/// public static int Digits([NonNegative] int n) => n < 10 ? 1 : 1 + Digits(n / 10);
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property | AttributeTargets.Class | AttributeTargets.Struct)]
public sealed class TerminatesAttribute : Attribute;
