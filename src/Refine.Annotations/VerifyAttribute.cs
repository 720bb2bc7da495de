namespace Refine;

[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface | AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Event)]
public sealed class VerifyAttribute(bool enabled = true) : Attribute
{
    public bool Enabled { get; } = enabled;
}
