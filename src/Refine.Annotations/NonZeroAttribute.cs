namespace Refine;

/// <summary>The value is not zero.</summary>
/// <example><code><![CDATA[
/// public static int Percent([NonZero] int parts) => 100 / parts;
/// ]]></code></example>
[Refine("v != 0")]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class)]
public sealed class NonZeroAttribute : Attribute;
