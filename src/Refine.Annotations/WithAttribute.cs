namespace Refine;

/// <summary>Fixes a predicate parameter of a value's type, for this value.</summary>
/// <param name="name">The name that the type's <c>[Predicate]</c> declares.</param>
/// <param name="predicate">A lambda, or the name of another predicate parameter.</param>
/// <example><code><![CDATA[
/// [Predicate("p(int a, int b)")]
/// public sealed record Pair(int First, [Refine("p(First, v)")] int Second);
///
/// [return: With("p", "(a, b) => a <= b")]
/// public static Pair Sort(int x, int y) => x <= y ? new Pair(x, y) : new Pair(y, x);
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class, AllowMultiple = true)]
public sealed class WithAttribute(string name, string predicate) : Attribute
{
    /// <summary>The name that the type's <c>[Predicate]</c> declares.</summary>
    public string Name { get; } = name;

    /// <summary>A lambda, or the name of another predicate parameter.</summary>
    public string Predicate { get; } = predicate;
}
