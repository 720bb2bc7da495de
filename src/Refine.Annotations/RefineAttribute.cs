namespace Refine;

[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Property | AttributeTargets.Method | AttributeTargets.Class, AllowMultiple = true)]
public sealed class RefineAttribute(string predicate) : Attribute
{
    public string Predicate { get; } = predicate;
}
