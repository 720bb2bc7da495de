namespace Refine;

[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class, AllowMultiple = true)]
public sealed class WithAttribute(string name, string predicate) : Attribute
{
    public string Name { get; } = name;
    public string Predicate { get; } = predicate;
}
