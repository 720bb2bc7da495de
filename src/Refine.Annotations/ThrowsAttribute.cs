namespace Refine;

[AttributeUsage(AttributeTargets.Method | AttributeTargets.Parameter)]
public sealed class ThrowsAttribute(Type exception) : Attribute
{
    public Type Exception { get; } = exception;
}
