namespace Refine;

/// <summary>
/// Declares a predicate parameter. The code is proved for every such predicate, and each call or <c>new</c> infers its own.
/// </summary>
/// <param name="signature">The predicate's name and typed parameters, such as <c>p(T a, T b)</c>.</param>
/// <example><code><![CDATA[
/// [Predicate("p(int x)")]
/// [return: Refine("p(v)")]
/// public static int Max([Refine("p(v)")] int a, [Refine("p(v)")] int b) => a > b ? a : b;
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Delegate, AllowMultiple = true)]
public sealed class PredicateAttribute(string signature) : Attribute
{
    /// <summary>The predicate's name and typed parameters, such as <c>p(T a, T b)</c>.</summary>
    public string Signature { get; } = signature;
}
