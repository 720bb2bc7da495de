namespace Refine;

[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class ThrowsIfAttribute(string predicate) : Attribute
{
    public string Predicate { get; } = predicate;
}
