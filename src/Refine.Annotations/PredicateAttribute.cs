namespace Refine;

[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Delegate, AllowMultiple = true)]
public sealed class PredicateAttribute(string signature) : Attribute
{
    public string Signature { get; } = signature;
}
