namespace Refine;

/// <summary>The value is zero or greater.</summary>
/// <example><code><![CDATA[
/// public static int[] Zeros([NonNegative] int count) => new int[count];
/// ]]></code></example>
[Refine("v >= 0")]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class)]
public sealed class NonNegativeAttribute : Attribute;
