namespace Refine;

[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
public sealed class NoThrowAttribute(bool enabled = true) : Attribute
{
    public bool Enabled { get; } = enabled;
}
