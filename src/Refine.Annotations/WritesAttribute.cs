namespace Refine;

[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property | AttributeTargets.Delegate)]
public sealed class WritesAttribute(params string[] targets) : Attribute
{
    public string[] Targets { get; } = targets;
}
