namespace Refine;

[AttributeUsage(AttributeTargets.Class)]
public sealed class SpecForAttribute(Type type) : Attribute
{
    public Type Type { get; } = type;
}
