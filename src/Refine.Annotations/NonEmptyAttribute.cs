namespace Refine;

/// <summary>The string, array, span or collection has at least one element.</summary>
/// <example><code><![CDATA[
/// public static char Initial([NonEmpty] string name) => name[0];
/// ]]></code></example>
[Refine("v.Count() > 0")]
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class)]
public sealed class NonEmptyAttribute : Attribute;
