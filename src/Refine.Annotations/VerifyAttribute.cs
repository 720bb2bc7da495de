namespace Refine;

/// <summary>
/// Runs the built-in checks, such as index bounds and division by zero, on everything in this member, type or assembly.
/// </summary>
/// <remarks>Written annotations are enforced everywhere, with or without it.</remarks>
/// <param name="enabled">False to take a member or type out of the verified scope.</param>
/// <example><code><![CDATA[
/// [Verify]
/// public static int Last(int[] items) => items[items.Length - 1]; // REF003: items may be empty
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface | AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Event)]
public sealed class VerifyAttribute(bool enabled = true) : Attribute
{
    /// <summary>False to take a member or type out of the verified scope.</summary>
    public bool Enabled { get; } = enabled;
}
