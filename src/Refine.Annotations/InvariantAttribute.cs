namespace Refine;

[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true)]
public sealed class InvariantAttribute(string predicate) : Attribute
{
    public string Predicate { get; } = predicate;
}
