namespace Refine;

/// <summary>Gives the metric that each recursive call makes smaller. Implies <c>[Terminates]</c>.</summary>
/// <param name="metric">Expressions compared in order, each an integer that is at least 0 or a value of a data type.</param>
/// <example><code><![CDATA[
/// [Decreases("b")]
/// public static int Gcd([NonNegative] int a, [NonNegative] int b) => b == 0 ? a : Gcd(b, a % b);
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property)]
public sealed class DecreasesAttribute(params string[] metric) : Attribute
{
    /// <summary>Expressions compared in order, each an integer that is at least 0 or a value of a data type.</summary>
    public string[] Metric { get; } = metric;
}
