namespace Refine;

[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property | AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Delegate | AttributeTargets.Class, AllowMultiple = true)]
public sealed class RequiresAttribute(string predicate) : Attribute
{
    public string Predicate { get; } = predicate;
}
