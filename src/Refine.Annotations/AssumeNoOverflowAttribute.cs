namespace Refine;

/// <summary>
/// Treats integer arithmetic in this member, type or assembly as if it never overflowed. This is trusted, not checked.
/// </summary>
/// <remarks>It does not bring code into the verified scope.</remarks>
/// <example><code><![CDATA[
/// [AssumeNoOverflow]
/// [return: Refine("v > x")]
/// public static int Next(int x) => x + 1;
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface | AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Event)]
public sealed class AssumeNoOverflowAttribute : Attribute;
