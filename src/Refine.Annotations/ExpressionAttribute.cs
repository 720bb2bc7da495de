namespace Refine;

/// <summary>
/// Marks a <c>string</c> parameter of an alias's constructor as an expression to splice into its predicates, rather than a
/// constant.
/// </summary>
/// <example><code><![CDATA[
/// [Refine("v < limit")]
/// public sealed class BelowAttribute([Expression] string limit) : Attribute;
///
/// public static int Gap([Below(nameof(high))] int low, int high) => high - low;
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class ExpressionAttribute : Attribute;
