namespace Refine;

/// <summary>
/// Restricts a parameter, result, field or property to the values that satisfy a predicate. Whoever supplies the value
/// proves it, and whoever uses it may assume it.
/// </summary>
/// <remarks>
/// Integer arithmetic in a predicate never wraps, and a predicate that would throw is false. On a method it refines the
/// result. On an attribute class it defines an alias.
/// </remarks>
/// <param name="predicate">A C# boolean expression in which <c>v</c> is the value.</param>
/// <example><code><![CDATA[
/// [return: Refine("0 <= v && v <= items")]
/// public static int FullPages([Refine("v >= 0")] int items, [Refine("v > 0")] int size) => items / size;
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class, AllowMultiple = true)]
public sealed class RefineAttribute(string predicate) : Attribute
{
    /// <summary>A C# boolean expression in which <c>v</c> is the value.</summary>
    public string Predicate { get; } = predicate;
}
