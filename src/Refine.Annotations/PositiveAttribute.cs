namespace Refine;

/// <summary>The value is greater than zero.</summary>
/// <example><code><![CDATA[
/// public static int FullPages(int items, [Positive] int size) => items / size;
/// ]]></code></example>
[Refine("v > 0")]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class)]
public sealed class PositiveAttribute : Attribute;
